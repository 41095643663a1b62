//! A compressor whose coolers drain water.

#![allow(clippy::undocumented_unsafe_blocks, unsafe_code, reason = "a part of this is a C caller")]

use crate::humid;
use aireos::HumidityMeasure::{DewPoint, HumidityRatio, RelativeHumidity};
use aireos::Pair::TP;
use aireos::Status;
use aireos::ffi::constants::*;
use aireos::ffi::fluid::aireos_fluid_free;
use aireos::ffi::humid::*;
use aireos::ffi::process::aireos_process;
use aireos::ffi::process::coolers::*;
use aireos::process::Cooler;
use aireos::process::Efficiency::Isentropic;
use aireos_testing::counting::allocations;
use aireos_testing::{assert_close, make, refusal, rows};
use std::ptr::{null, null_mut};

#[test]
fn each_cooler_drains_what_ashrae_rp_1485_says() {
    // The heat does not depend on the datum, though the water takes its enthalpy away.
    for options in ["", "datum=coolprop"] {
        let (air, _) = humid(options, RelativeHumidity, 0.8, 303.15, 1e5).unwrap();
        let mut coolers = [Cooler::default(); 3];
        let process =
            air.compress_with_coolers(TP, 303.15, 1e5, 27e5, Isentropic(0.8), 3, 308.15, 0.0, &mut coolers);
        let (process, mut work, mut heat) = (process.unwrap(), 0.0, 0.0);
        for (cooler, (_, row)) in coolers.iter().zip(rows(include_str!("values/coolers.csv"))) {
            println!("{cooler:?} {row:?}");
            assert!((cooler.inlet_temperature - row[0]).abs() < 0.1);
            assert_close(cooler.heat, row[2], 1e-3);
            assert_close(cooler.condensate, row[3], 5e-4);
            assert_close(cooler.humidity_ratio, row[4], 5e-4);
            (work, heat) = (work + row[1], heat + row[2]);
        }
        assert_close(process.work, work, 5e-4);
        assert_close(process.heat, heat, 5e-4);
        assert_eq!(
            (process.end.temperature, process.end.pressure, process.status),
            (308.15, 27e5, Status::Ok)
        );
        let dew_point = air.convert_humidity(HumidityRatio, coolers[2].humidity_ratio, 350.0, 27e5, DewPoint);
        assert_close(dew_point.unwrap().0, 308.15, 1e-10);
    }
}

#[test]
fn a_gas_that_stays_dry_is_compressed_as_without_drains() {
    for fluid in [make("reference", "air", ""), humid("", RelativeHumidity, 0.02, 300.0, 1e5).unwrap().0] {
        let mut coolers = [Cooler::default(); 2];
        let with =
            fluid.compress_with_coolers(TP, 300.0, 1e5, 27e5, Isentropic(0.8), 3, 310.0, 0.02, &mut coolers);
        let without =
            fluid.compress_in_stages(TP, 300.0, 1e5, 27e5, Isentropic(0.8), 3, 310.0, 0.02).unwrap();
        assert_eq!(
            with.map(|with| (with.work, with.heat, with.end)).unwrap(),
            (without.work, without.heat, without.end)
        );
        assert!(coolers.iter().all(|cooler| cooler.condensate == 0.0 && cooler.heat < 0.0));
        let wrong =
            fluid.compress_with_coolers(TP, 300.0, 1e5, 27e5, Isentropic(0.8), 4, 310.0, 0.0, &mut coolers);
        assert!(refusal(wrong, Status::InvalidArgument).contains("n_coolers = 2"));
    }
}

#[test]
fn the_c_calls_fill_their_outputs_or_nan_and_never_allocate() {
    let (mut air, mut out, mut coolers) =
        (null_mut(), aireos_process::default(), [aireos_cooler::default(); 3]);
    let (model, dry) = (c"reference".as_ptr(), c"air".as_ptr());
    assert_eq!(
        unsafe { aireos_fluid_new_humid(model, dry, null(), AIREOS_WET_BULB, 300.0, 303.15, 1e5, &mut air) },
        0
    );
    let (mut humidity, mut value) = (aireos_humidity::default(), 0.0);
    assert_eq!(unsafe { aireos_humidity_at(air, 303.15, 1e5, &mut humidity) }, AIREOS_OK);
    assert_close(humidity.wet_bulb, 300.0, 1e-10);
    let convert = |wanted, out| unsafe {
        aireos_convert_humidity(air, AIREOS_WET_BULB, 300.0, 303.15, 1e5, wanted, out)
    };
    assert_eq!(convert(AIREOS_RELATIVE_HUMIDITY_OVER_WATER, &raw mut value), AIREOS_OK);
    assert_close(value, humidity.relative_humidity_over_water, 1e-12);
    assert!(convert(7, &raw mut value) == AIREOS_INVALID_ARGUMENT && value.is_nan());
    assert_eq!(convert(AIREOS_DEW_POINT, null_mut()), AIREOS_NULL_POINTER);

    let compress = |cooled, count, coolers, out| unsafe {
        aireos_compress_with_coolers(
            air, AIREOS_T_P, 303.15, 1e5, 27e5, 1, 0.8, 3, cooled, 0.0, count, coolers, out,
        )
    };
    assert_eq!(
        allocations(|| assert_eq!(compress(308.15, 3, coolers.as_mut_ptr(), &raw mut out), AIREOS_OK)),
        0
    );
    assert!(coolers.iter().all(|cooler| cooler.condensate > 0.0) && out.heat < 0.0);
    assert_eq!(compress(308.15, 3, null_mut(), &raw mut out), AIREOS_NULL_POINTER);
    assert_eq!(compress(308.15, usize::MAX, coolers.as_mut_ptr(), &raw mut out), AIREOS_INVALID_ARGUMENT);
    assert_eq!(compress(5.0, 3, coolers.as_mut_ptr(), &raw mut out), AIREOS_OUT_OF_RANGE);
    assert!(coolers.iter().all(|cooler| cooler.condensate.is_nan()) && out.work.is_nan());
    assert_eq!((size_of::<aireos_cooler>(), size_of::<aireos_humidity>()), (64, 64));
    unsafe { aireos_fluid_free(air) };
}
