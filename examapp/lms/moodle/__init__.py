"""Templates as Moodle XML: a cloze question for each variant. docs/moodle.md describes it."""
