/** The open song and the place in it. The audio thread moves it, and any thread may read it. */
package sabia.perform.position;
