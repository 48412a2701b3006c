/**
 * XML, YAML and INI as plain trees, and zip archives, for the formats built on them. Runs while a
 * song is prepared.
 */
package sabia.song.format.tree;
