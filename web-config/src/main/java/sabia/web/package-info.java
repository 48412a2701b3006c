/**
 * The phone page and its routes. Everything here runs on the server's own few threads, and reaches
 * the instrument only through a {@link sabia.web.instrument.InstrumentApi}.
 */
package sabia.web;
