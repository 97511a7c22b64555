"""From the loads of a bolted connection to the stresses and the damage in its bolt."""
