"""What each kind of spec offers to the rules. A value is worked out when a rule first asks for it."""
