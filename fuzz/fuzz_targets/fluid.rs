//! What the composition and options targets ask of the library.

use aireos::{Fluid, Pair, Property, Status};

/// Makes a fluid with the model that `choice` picks, and takes one state from it. Each step gives
/// finite, physical values or a failure with a message, and never an internal error.
pub fn make_and_evaluate(choice: u8, composition: &str, options: &str) {
    let models: Vec<_> = aireos::models().collect();
    let model = &models[usize::from(choice) % models.len()];
    let state = Fluid::new(model.name, composition, options)
        .and_then(|fluid| fluid.state_with_transport_at(Pair::TP, 400.0, 1e5));
    match state {
        Ok(state) => {
            let mut values = Property::ALL.iter().filter_map(|&field| state.get(field));
            assert!(values.all(f64::is_finite), "{state:?}");
            assert!(state.density > 0.0 && state.cp > 0.0, "{state:?}");
        }
        Err(error) => {
            assert_ne!(error.status(), Status::Internal, "{error}");
            assert!(!error.to_string().is_empty());
        }
    }
}
