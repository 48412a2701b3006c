/** Calls to an ensemble, kept to be made later. Only playing a timeline is free of allocation. */
package sabia.synth.calls;
