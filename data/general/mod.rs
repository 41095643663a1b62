//! Coefficients of the general models, their heat capacities and their transport.
