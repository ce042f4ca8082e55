"""Linear statics of a continuous beam. It knows neither rules nor approvals."""
