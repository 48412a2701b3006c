/**
 * Finds a language by its tag, its name or its words. Each has a package below this one. Runs while
 * a song is prepared.
 */
package sabia.language;
