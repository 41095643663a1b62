//! Model `equilibrium-air`. tests/core and tests/oracle hold it to what every model promises.

mod consistency;
mod limits;
mod published;
mod species;

use aireos::Fluid;

fn hot_air(options: &str) -> Fluid {
    aireos_testing::make("equilibrium-air", "air", options)
}
