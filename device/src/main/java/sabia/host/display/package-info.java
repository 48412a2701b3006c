/**
 * The optional 128×64 I²C display. It has a thread of its own, which only reads what others have
 * published, so that nothing waits for it.
 */
package sabia.host.display;
