"""The numerical methods. They take numbers and return numbers; limits and judgements belong to the rules."""
