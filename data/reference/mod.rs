//! Coefficients of the reference equations of the pure fluids and of their mixtures.
