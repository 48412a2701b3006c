/**
 * Lock-free ways to pass bytes through memory that two threads, or two processes, share. Either
 * side may be killed at any instant. Writing allocates nothing, and never waits.
 */
package sabia.ring;
