/**
 * Who runs when: real-time priority for the threads that play, and repeating tasks and child
 * processes for the work beside them.
 */
package sabia.threads;
