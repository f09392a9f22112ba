"""The published method of Leong et al., 2016. method.py runs it."""
