"""Working with a learning management system: Moodle XML, and LTI 1.3."""
