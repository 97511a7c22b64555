"""The HTTP service and its page: a thin, stateless layer over the same API."""
