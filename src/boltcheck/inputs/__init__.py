"""The types of field that packs can give their inputs, and the model of a spec that follows from those inputs."""
