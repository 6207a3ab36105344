"""The statements that compute figures, and the time that they may take."""
