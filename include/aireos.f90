! aireos for Fortran 2008. Compile this file with your program and link with -laireos.
!
! Names and the order of arguments are those of aireos.h, which documents each call. Here strings
! are Fortran strings, arrays bring their own sizes, indices start at 1, and what may be NULL in C
! is optional. Units are SI, per kilogram. docs/fortran.md is the guide.

! The header's constants and types, and the calls whose arguments are C's own.
! Programs use the module aireos below, which has all of this too.
module aireos_c
  use, intrinsic :: iso_c_binding, only: c_char, c_ptr, c_null_char, c_null_ptr, c_associated, c_f_pointer, c_loc, &
                                         c_size_t, c_int64_t, dp => c_double, i4 => c_int32_t
  implicit none

  ! AIREOS_ABI_VERSION of the header; in Fortran that name is the function's.
  integer(i4), parameter :: AIREOS_HEADER_ABI_VERSION = 1
  ! Statuses: zero is success, positive is a warning with every value filled, negative is a failure.
  integer(i4), parameter :: AIREOS_OK = 0, AIREOS_EXTRAPOLATED = 1, AIREOS_METASTABLE = 2, AIREOS_CLAMPED = 3, &
    AIREOS_CONTINUED = 4, &
    AIREOS_NULL_POINTER = -1, AIREOS_INVALID_ARGUMENT = -2, AIREOS_UNKNOWN_NAME = -3, AIREOS_OUT_OF_RANGE = -4, &
    AIREOS_TWO_PHASE = -5, AIREOS_NO_CONVERGENCE = -6, AIREOS_UNSUPPORTED = -7, AIREOS_INTERNAL = -8
  ! Input pairs: x, then y.
  integer(i4), parameter :: AIREOS_T_P = 1, AIREOS_T_RHO = 2, AIREOS_RHO_U = 3, AIREOS_RHO_P = 4, AIREOS_P_H = 5, &
    AIREOS_P_S = 6, AIREOS_H_S = 7, AIREOS_RHO_H = 8, AIREOS_RHO_S = 9, AIREOS_P_U = 10, AIREOS_T_S = 11, &
    AIREOS_T_H = 12, AIREOS_T_Q = 13, AIREOS_P_Q = 14
  ! Flags.
  integer(i4), parameter :: AIREOS_WITH_TRANSPORT = 1
  ! Phases.
  integer(i4), parameter :: AIREOS_PHASE_GAS = 1, AIREOS_PHASE_LIQUID = 2, AIREOS_PHASE_SUPERCRITICAL = 3, &
    AIREOS_PHASE_TWO_PHASE = 4
  ! Properties: the fields of a state, then those outside it.
  integer(i4), parameter :: AIREOS_TEMPERATURE = 0, AIREOS_PRESSURE = 1, AIREOS_DENSITY = 2, &
    AIREOS_INTERNAL_ENERGY = 3, AIREOS_ENTHALPY = 4, AIREOS_ENTROPY = 5, AIREOS_CP = 6, AIREOS_CV = 7, &
    AIREOS_SOUND_SPEED = 8, AIREOS_COMPRESSIBILITY_FACTOR = 9, AIREOS_DRHO_DT_P = 10, AIREOS_DRHO_DP_T = 11, &
    AIREOS_DH_DP_T = 12, AIREOS_DP_DRHO_U = 13, AIREOS_DP_DU_RHO = 14, AIREOS_MOLAR_MASS = 15, &
    AIREOS_VAPOUR_FRACTION = 16, AIREOS_VISCOSITY = 17, AIREOS_CONDUCTIVITY = 18, AIREOS_PRANDTL = 19, &
    AIREOS_GIBBS_ENERGY = 32, AIREOS_HELMHOLTZ_ENERGY = 33, AIREOS_EXPANSIVITY = 34, &
    AIREOS_ISOTHERMAL_COMPRESSIBILITY = 35, AIREOS_JOULE_THOMSON_COEFFICIENT = 36, AIREOS_FUGACITY_COEFFICIENT = 37, &
    AIREOS_HEAT_CAPACITY_RATIO = 38, AIREOS_ISENTROPIC_EXPONENT = 39, AIREOS_FUNDAMENTAL_DERIVATIVE = 40, &
    AIREOS_IDEAL_GAS_CP = 41, AIREOS_FROZEN_CP = 42, AIREOS_FROZEN_SOUND_SPEED = 43
  ! Measures of humidity; closed paths; kinds of efficiency and of speed.
  integer(i4), parameter :: AIREOS_RELATIVE_HUMIDITY = 1, AIREOS_DEW_POINT = 2, AIREOS_HUMIDITY_RATIO = 3, &
    AIREOS_WET_BULB = 4, AIREOS_RELATIVE_HUMIDITY_OVER_WATER = 5, AIREOS_WATER_MOLE_FRACTION = 6, &
    AIREOS_PATH_ISOTHERMAL = 1, AIREOS_PATH_ISOBARIC = 2, AIREOS_PATH_ISOCHORIC = 3, AIREOS_PATH_ADIABATIC = 4, &
    AIREOS_PATH_POLYTROPIC = 5, AIREOS_EFFICIENCY_ISENTROPIC = 1, AIREOS_EFFICIENCY_POLYTROPIC = 2, &
    AIREOS_SPEED_VELOCITY = 1, AIREOS_SPEED_MACH = 2

  ! C's pointer to a fluid. Copies share the fluid; threads may too.
  type, bind(c) :: aireos_fluid
    type(c_ptr), private :: address = c_null_ptr
  end type

  type, bind(c) :: aireos_state
    real(dp) :: temperature, pressure, density, internal_energy, enthalpy, entropy, cp, cv, sound_speed, &
      compressibility_factor, drho_dt_p, drho_dp_t, dh_dp_t, dp_drho_u, dp_du_rho, molar_mass, vapour_fraction, &
      viscosity, conductivity, prandtl, reserved(3)
    integer(i4) :: phase, reserved_int
  end type

  type, bind(c) :: aireos_info
    real(dp) :: molar_mass, gas_constant, critical_temperature, critical_pressure, critical_density, acentric_factor, &
      min_temperature, max_temperature, max_pressure, lowest_temperature, highest_temperature, lowest_pressure, &
      highest_pressure, reserved(7)
  end type

  type, bind(c) :: aireos_component
    type(c_ptr) :: name ! read it with aireos_string
    real(dp) :: mole_fraction, mass_fraction, molar_mass, formation_enthalpy, reserved(3)
  end type

  type, bind(c) :: aireos_equilibrium
    type(aireos_state) :: liquid, gas; real(dp) :: vapour_fraction, vapour_mole_fraction, reserved(6)
  end type

  type, bind(c) :: aireos_humidity
    real(dp) :: relative_humidity, dew_point, humidity_ratio, water_mole_fraction, wet_bulb, &
      relative_humidity_over_water, reserved(2)
  end type

  type, bind(c) :: aireos_cooler
    real(dp) :: inlet_temperature, inlet_pressure, outlet_temperature, outlet_pressure, heat, condensate, &
      humidity_ratio, reserved(1)
  end type

  type, bind(c) :: aireos_process
    type(aireos_state) :: start, end
    real(dp) :: work, heat, internal_energy_change, enthalpy_change, entropy_change, start_velocity, end_velocity, &
      mass_flux, reserved(8)
  end type

  type, bind(c) :: aireos_efficiency
    real(dp) :: isentropic, polytropic, reserved(2)
  end type

  ! The calls that Fortran makes as they are.
  interface
    integer(i4) function aireos_lee_kesler(reduced_temperature, reduced_pressure, z0, z1) bind(c); import
      real(dp), value :: reduced_temperature, reduced_pressure; real(dp), intent(out) :: z0, z1
    end
    integer(i4) function aireos_abi_version() bind(c); import
    end
    integer(i4) function aireos_check_length(length, least, most) bind(c); import
      integer(c_size_t), value :: length, least, most
    end
  end interface

  ! The calls that are wrapped. They take a fluid as its address, because flang cannot pass a derived
  ! type by value on AArch64 or Windows.
  interface
    integer(i4) function c_state_at(fluid, pair, x, y, flags, out) bind(c, name="aireos_state_at"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair, flags; real(dp), value :: x, y
      type(aireos_state), intent(out) :: out
    end
    integer(i4) function c_property_at(fluid, pair, x, y, property, out) bind(c, name="aireos_property_at"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair, property; real(dp), value :: x, y
      real(dp), intent(out) :: out
    end
    integer(i4) function c_fluid_info(fluid, out) bind(c, name="aireos_fluid_info"); import
      type(c_ptr), value :: fluid; type(aireos_info), intent(out) :: out
    end
    integer(i4) function c_virial_coefficients(fluid, temperature, second, third) &
        bind(c, name="aireos_virial_coefficients"); import
      type(c_ptr), value :: fluid; real(dp), value :: temperature; real(dp), intent(out) :: second, third
    end
    integer(i4) function c_rackett_volume(fluid, temperature, out) bind(c, name="aireos_rackett_volume"); import
      type(c_ptr), value :: fluid; real(dp), value :: temperature; real(dp), intent(out) :: out
    end
    integer(i4) function c_scaled_liquid_volume(fluid, known_temperature, known_pressure, known_volume, temperature, &
        pressure, out) bind(c, name="aireos_scaled_liquid_volume"); import
      type(c_ptr), value :: fluid
      real(dp), value :: known_temperature, known_pressure, known_volume, temperature, pressure
      real(dp), intent(out) :: out
    end
    integer(i4) function c_saturation_at(fluid, given, value, out) bind(c, name="aireos_saturation_at"); import
      type(c_ptr), value :: fluid; integer(i4), value :: given; real(dp), value :: value
      type(aireos_equilibrium), intent(out) :: out
    end
    integer(i4) function c_humidity_at(fluid, temperature, pressure, out) bind(c, name="aireos_humidity_at"); import
      type(c_ptr), value :: fluid; real(dp), value :: temperature, pressure
      type(aireos_humidity), intent(out) :: out
    end
    integer(i4) function c_convert_humidity(fluid, measure, value, temperature, pressure, wanted_measure, out) &
        bind(c, name="aireos_convert_humidity"); import
      type(c_ptr), value :: fluid; integer(i4), value :: measure, wanted_measure
      real(dp), value :: value, temperature, pressure; real(dp), intent(out) :: out
    end
    integer(i4) function c_closed_path(fluid, pair, x, y, path, exponent, end_property, end_value, efficiency, out) &
        bind(c, name="aireos_closed_path"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair, path, end_property
      real(dp), value :: x, y, exponent, end_value, efficiency; type(aireos_process), intent(out) :: out
    end
    integer(i4) function c_throttle(fluid, pair, x, y, end_pressure, velocity, area_ratio, out) &
        bind(c, name="aireos_throttle"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair
      real(dp), value :: x, y, end_pressure, velocity, area_ratio; type(aireos_process), intent(out) :: out
    end
    integer(i4) function c_compress(fluid, pair, x, y, end_pressure, efficiency_kind, efficiency, out) &
        bind(c, name="aireos_compress"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair, efficiency_kind
      real(dp), value :: x, y, end_pressure, efficiency; type(aireos_process), intent(out) :: out
    end
    integer(i4) function c_expand(fluid, pair, x, y, end_pressure, efficiency_kind, efficiency, out) &
        bind(c, name="aireos_expand"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair, efficiency_kind
      real(dp), value :: x, y, end_pressure, efficiency; type(aireos_process), intent(out) :: out
    end
    integer(i4) function c_compress_in_stages(fluid, pair, x, y, end_pressure, efficiency_kind, efficiency, stages, &
        cooler_temperature, cooler_pressure_loss, out) bind(c, name="aireos_compress_in_stages"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair, efficiency_kind, stages
      real(dp), value :: x, y, end_pressure, efficiency, cooler_temperature, cooler_pressure_loss
      type(aireos_process), intent(out) :: out
    end
    integer(i4) function c_compress_with_coolers(fluid, pair, x, y, end_pressure, efficiency_kind, efficiency, stages, &
        cooler_temperature, cooler_pressure_loss, n_coolers, coolers, out) &
        bind(c, name="aireos_compress_with_coolers"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair, efficiency_kind, stages
      real(dp), value :: x, y, end_pressure, efficiency, cooler_temperature, cooler_pressure_loss
      integer(c_size_t), value :: n_coolers; type(aireos_cooler), intent(out) :: coolers(*)
      type(aireos_process), intent(out) :: out
    end
    integer(i4) function c_efficiencies(fluid, pair, x, y, end_x, end_y, out) &
        bind(c, name="aireos_efficiencies"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair; real(dp), value :: x, y, end_x, end_y
      type(aireos_efficiency), intent(out) :: out
    end
    integer(i4) function c_static_to_total(fluid, pair, x, y, speed_kind, speed, out) &
        bind(c, name="aireos_static_to_total"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair, speed_kind; real(dp), value :: x, y, speed
      type(aireos_process), intent(out) :: out
    end
    integer(i4) function c_total_to_static(fluid, pair, x, y, speed_kind, speed, out) &
        bind(c, name="aireos_total_to_static"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair, speed_kind; real(dp), value :: x, y, speed
      type(aireos_process), intent(out) :: out
    end
    integer(i4) function c_normal_shock(fluid, pair, x, y, speed_kind, speed, out) &
        bind(c, name="aireos_normal_shock"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair, speed_kind; real(dp), value :: x, y, speed
      type(aireos_process), intent(out) :: out
    end
    integer(i4) function c_nozzle(fluid, pair, x, y, back_pressure, out) bind(c, name="aireos_nozzle"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair; real(dp), value :: x, y, back_pressure
      type(aireos_process), intent(out) :: out
    end
    integer(i4) function c_fluid_new(model, composition, options, out) bind(c, name="aireos_fluid_new"); import
      character(kind=c_char), intent(in) :: model(*), composition(*), options(*); type(aireos_fluid), intent(out) :: out
    end
    subroutine c_fluid_free(fluid) bind(c, name="aireos_fluid_free"); import
      type(c_ptr), value :: fluid
    end
    integer(c_size_t) function c_fluid_component_count(fluid) bind(c, name="aireos_fluid_component_count"); import
      type(c_ptr), value :: fluid
    end
    integer(i4) function c_fluid_component(fluid, index, out) bind(c, name="aireos_fluid_component"); import
      type(c_ptr), value :: fluid; integer(c_size_t), value :: index; type(aireos_component), intent(out) :: out
    end
    integer(i4) function c_batch(fluid, pair, n, x, y, n_properties, properties, columns, statuses) &
        bind(c, name="aireos_batch"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair; integer(c_size_t), value :: n, n_properties
      real(dp), intent(in) :: x(*), y(*); integer(i4), intent(in) :: properties(*)
      type(c_ptr), intent(in) :: columns(*); type(c_ptr), value :: statuses
    end
    integer(i4) function c_mixture_state_at(fluid, pair, x, y, n_components, mass_fractions, flags, out, &
        partial_enthalpies) bind(c, name="aireos_mixture_state_at"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair, flags; real(dp), value :: x, y
      integer(c_size_t), value :: n_components; real(dp), intent(in) :: mass_fractions(*)
      type(aireos_state), intent(out) :: out; type(c_ptr), value :: partial_enthalpies
    end
    integer(i4) function c_mixture_batch(fluid, pair, n, x, y, n_components, mass_fractions, n_properties, &
        properties, columns, partial_enthalpies, statuses) bind(c, name="aireos_mixture_batch"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair; integer(i4), intent(in) :: properties(*)
      integer(c_size_t), value :: n, n_components, n_properties; real(dp), intent(in) :: x(*), y(*)
      type(c_ptr), intent(in) :: mass_fractions(*), columns(*); type(c_ptr), value :: partial_enthalpies, statuses
    end
    integer(i4) function c_fluid_new_humid(model, dry_composition, options, measure, value, temperature, pressure, &
        out) bind(c, name="aireos_fluid_new_humid"); import
      character(kind=c_char), intent(in) :: model(*), dry_composition(*), options(*); integer(i4), value :: measure
      real(dp), value :: value, temperature, pressure; type(aireos_fluid), intent(out) :: out
    end
    integer(i4) function c_bubble_point_at(fluid, given, value, out, n_components, gas_mole_fractions) &
        bind(c, name="aireos_bubble_point_at"); import
      type(c_ptr), value :: fluid; integer(i4), value :: given; real(dp), value :: value
      type(aireos_equilibrium), intent(out) :: out; integer(c_size_t), value :: n_components
      type(c_ptr), value :: gas_mole_fractions
    end
    integer(i4) function c_dew_point_at(fluid, given, value, out, n_components, liquid_mole_fractions) &
        bind(c, name="aireos_dew_point_at"); import
      type(c_ptr), value :: fluid; integer(i4), value :: given; real(dp), value :: value
      type(aireos_equilibrium), intent(out) :: out; integer(c_size_t), value :: n_components
      type(c_ptr), value :: liquid_mole_fractions
    end
    integer(i4) function c_split_at(fluid, temperature, pressure, out, n_components, liquid_mole_fractions, &
        gas_mole_fractions) bind(c, name="aireos_split_at"); import
      type(c_ptr), value :: fluid; real(dp), value :: temperature, pressure
      type(aireos_equilibrium), intent(out) :: out; integer(c_size_t), value :: n_components
      type(c_ptr), value :: liquid_mole_fractions, gas_mole_fractions
    end
    integer(i4) function c_fugacity_coefficients_at(fluid, pair, x, y, n_components, out) &
        bind(c, name="aireos_fugacity_coefficients_at"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair; real(dp), value :: x, y
      integer(c_size_t), value :: n_components; real(dp), intent(out) :: out(*)
    end
    integer(c_size_t) function c_fluid_species_count(fluid) bind(c, name="aireos_fluid_species_count"); import
      type(c_ptr), value :: fluid
    end
    pure type(c_ptr) function c_fluid_species_name(fluid, index) bind(c, name="aireos_fluid_species_name"); import
      type(c_ptr), value :: fluid; integer(c_size_t), value :: index
    end
    integer(i4) function c_species_at(fluid, pair, x, y, n_species, mole_fractions) &
        bind(c, name="aireos_species_at"); import
      type(c_ptr), value :: fluid; integer(i4), value :: pair; real(dp), value :: x, y
      integer(c_size_t), value :: n_species; real(dp), intent(out) :: mole_fractions(*)
    end
    pure integer(c_size_t) function c_last_error(buffer, capacity) bind(c, name="aireos_last_error"); import
      type(c_ptr), value :: buffer; integer(c_size_t), value :: capacity
    end
    pure type(c_ptr) function c_fluid_model(fluid) bind(c, name="aireos_fluid_model"); import
      type(c_ptr), value :: fluid
    end
    pure type(c_ptr) function c_fluid_citation(fluid) bind(c, name="aireos_fluid_citation"); import
      type(c_ptr), value :: fluid
    end
    pure type(c_ptr) function c_status_text(status) bind(c, name="aireos_status_text"); import
      integer(i4), value :: status
    end
    pure type(c_ptr) function c_property_name(property) bind(c, name="aireos_property_name"); import
      integer(i4), value :: property
    end
    pure type(c_ptr) function c_model_name(index) bind(c, name="aireos_model_name"); import
      integer(c_size_t), value :: index
    end
    pure type(c_ptr) function c_substance_name(index) bind(c, name="aireos_substance_name"); import
      integer(c_size_t), value :: index
    end
    pure type(c_ptr) function c_version() bind(c, name="aireos_version"); import
    end
    pure integer(c_size_t) function c_strlen(text) bind(c, name="strlen"); import
      type(c_ptr), value :: text
    end
  end interface

contains

  pure type(c_ptr) function c_address(fluid)
    type(aireos_fluid), intent(in) :: fluid
    c_address = fluid%address
  end function

  recursive integer(i4) function aireos_state_at(fluid, pair, x, y, flags, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: pair, flags; real(dp), value :: x, y
    type(aireos_state), intent(out) :: out
    status = c_state_at(fluid%address, pair, x, y, flags, out)
  end function

  recursive integer(i4) function aireos_property_at(fluid, pair, x, y, property, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: pair, property; real(dp), value :: x, y
    real(dp), intent(out) :: out
    status = c_property_at(fluid%address, pair, x, y, property, out)
  end function

  recursive integer(i4) function aireos_fluid_info(fluid, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; type(aireos_info), intent(out) :: out
    status = c_fluid_info(fluid%address, out)
  end function

  recursive integer(i4) function aireos_virial_coefficients(fluid, temperature, second, third) result(status)
    type(aireos_fluid), intent(in) :: fluid; real(dp), value :: temperature; real(dp), intent(out) :: second, third
    status = c_virial_coefficients(fluid%address, temperature, second, third)
  end function

  recursive integer(i4) function aireos_rackett_volume(fluid, temperature, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; real(dp), value :: temperature; real(dp), intent(out) :: out
    status = c_rackett_volume(fluid%address, temperature, out)
  end function

  recursive integer(i4) function aireos_scaled_liquid_volume(fluid, known_temperature, known_pressure, known_volume, &
      temperature, pressure, out) result(status)
    type(aireos_fluid), intent(in) :: fluid
    real(dp), value :: known_temperature, known_pressure, known_volume, temperature, pressure
    real(dp), intent(out) :: out
    status = c_scaled_liquid_volume(fluid%address, known_temperature, known_pressure, known_volume, temperature, &
        pressure, out)
  end function

  recursive integer(i4) function aireos_saturation_at(fluid, given, value, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: given; real(dp), value :: value
    type(aireos_equilibrium), intent(out) :: out
    status = c_saturation_at(fluid%address, given, value, out)
  end function

  recursive integer(i4) function aireos_humidity_at(fluid, temperature, pressure, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; real(dp), value :: temperature, pressure
    type(aireos_humidity), intent(out) :: out
    status = c_humidity_at(fluid%address, temperature, pressure, out)
  end function

  recursive integer(i4) function aireos_convert_humidity(fluid, measure, value, temperature, pressure, wanted_measure, &
      out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: measure, wanted_measure
    real(dp), value :: value, temperature, pressure; real(dp), intent(out) :: out
    status = c_convert_humidity(fluid%address, measure, value, temperature, pressure, wanted_measure, out)
  end function

  recursive integer(i4) function aireos_closed_path(fluid, pair, x, y, path, exponent, end_property, end_value, &
      efficiency, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: pair, path, end_property
    real(dp), value :: x, y, exponent, end_value, efficiency; type(aireos_process), intent(out) :: out
    status = c_closed_path(fluid%address, pair, x, y, path, exponent, end_property, end_value, efficiency, out)
  end function

  recursive integer(i4) function aireos_throttle(fluid, pair, x, y, end_pressure, velocity, area_ratio, out) &
      result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: pair
    real(dp), value :: x, y, end_pressure, velocity, area_ratio; type(aireos_process), intent(out) :: out
    status = c_throttle(fluid%address, pair, x, y, end_pressure, velocity, area_ratio, out)
  end function

  recursive integer(i4) function aireos_compress(fluid, pair, x, y, end_pressure, efficiency_kind, efficiency, out) &
      result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: pair, efficiency_kind
    real(dp), value :: x, y, end_pressure, efficiency; type(aireos_process), intent(out) :: out
    status = c_compress(fluid%address, pair, x, y, end_pressure, efficiency_kind, efficiency, out)
  end function

  recursive integer(i4) function aireos_expand(fluid, pair, x, y, end_pressure, efficiency_kind, efficiency, out) &
      result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: pair, efficiency_kind
    real(dp), value :: x, y, end_pressure, efficiency; type(aireos_process), intent(out) :: out
    status = c_expand(fluid%address, pair, x, y, end_pressure, efficiency_kind, efficiency, out)
  end function

  recursive integer(i4) function aireos_compress_in_stages(fluid, pair, x, y, end_pressure, efficiency_kind, &
      efficiency, stages, cooler_temperature, cooler_pressure_loss, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: pair, efficiency_kind, stages
    real(dp), value :: x, y, end_pressure, efficiency, cooler_temperature, cooler_pressure_loss
    type(aireos_process), intent(out) :: out
    status = c_compress_in_stages(fluid%address, pair, x, y, end_pressure, efficiency_kind, efficiency, stages, &
        cooler_temperature, cooler_pressure_loss, out)
  end function

  recursive integer(i4) function aireos_efficiencies(fluid, pair, x, y, end_x, end_y, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: pair; real(dp), value :: x, y, end_x, end_y
    type(aireos_efficiency), intent(out) :: out
    status = c_efficiencies(fluid%address, pair, x, y, end_x, end_y, out)
  end function

  recursive integer(i4) function aireos_static_to_total(fluid, pair, x, y, speed_kind, speed, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: pair, speed_kind; real(dp), value :: x, y, speed
    type(aireos_process), intent(out) :: out
    status = c_static_to_total(fluid%address, pair, x, y, speed_kind, speed, out)
  end function

  recursive integer(i4) function aireos_total_to_static(fluid, pair, x, y, speed_kind, speed, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: pair, speed_kind; real(dp), value :: x, y, speed
    type(aireos_process), intent(out) :: out
    status = c_total_to_static(fluid%address, pair, x, y, speed_kind, speed, out)
  end function

  recursive integer(i4) function aireos_normal_shock(fluid, pair, x, y, speed_kind, speed, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: pair, speed_kind; real(dp), value :: x, y, speed
    type(aireos_process), intent(out) :: out
    status = c_normal_shock(fluid%address, pair, x, y, speed_kind, speed, out)
  end function

  recursive integer(i4) function aireos_nozzle(fluid, pair, x, y, back_pressure, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), value :: pair; real(dp), value :: x, y, back_pressure
    type(aireos_process), intent(out) :: out
    status = c_nozzle(fluid%address, pair, x, y, back_pressure, out)
  end function

end module aireos_c

module aireos
  use aireos_c
  implicit none
  private :: c_char, c_ptr, c_null_char, c_null_ptr, c_associated, c_f_pointer, c_loc, c_size_t, c_int64_t, dp, i4
  private :: MAX_COLUMNS, NAN, batch_of_one, batch_of_many, check, point_at, length_of, address_of_statuses
  private :: c_fluid_new, c_fluid_free, c_fluid_component_count, c_fluid_component, c_fluid_model, c_fluid_citation, &
             c_batch, c_mixture_state_at, c_mixture_batch, c_status_text, c_last_error, c_version, c_model_name, &
             c_substance_name, c_property_name, c_strlen, c_fluid_new_humid, c_bubble_point_at, c_dew_point_at, &
             c_split_at, c_fugacity_coefficients_at, count_of, address_of, c_address, length_of_error
  private :: c_state_at, c_property_at, c_fluid_info, c_virial_coefficients, c_rackett_volume, &
             c_scaled_liquid_volume, c_saturation_at, c_humidity_at, c_closed_path, c_throttle, c_compress, c_expand, &
             c_compress_in_stages, c_efficiencies, c_static_to_total, c_total_to_static, c_normal_shock, c_nozzle
  private :: c_convert_humidity, c_compress_with_coolers, c_fluid_species_count, c_fluid_species_name, c_species_at

  integer, parameter :: MAX_COLUMNS = 64 ! of one array, so that a batch needs no heap
  real(dp), parameter :: NAN = transfer(-1_c_int64_t, 1.0_dp)

  ! values(i, k) receives properties(k) at point i; or values(i) the one property given.
  interface aireos_batch
    module procedure batch_of_many, batch_of_one
  end interface

contains

  ! Text results state their length rather than defer it: gfortran keeps a deferred length in a
  ! static variable, which threads would share.
  pure integer function length_of(text)
    type(c_ptr), intent(in) :: text
    length_of = 0
    if (c_associated(text)) length_of = int(c_strlen(text))
  end function

  ! A function of its own: with c_null_ptr in a length, flang writes a module file that it cannot read.
  pure integer function length_of_error()
    length_of_error = int(c_last_error(c_null_ptr, 0_c_size_t))
  end function

  ! A C string as Fortran text; empty for NULL.
  function aireos_string(address) result(text)
    type(c_ptr), intent(in) :: address
    character(len=length_of(address)) :: text
    character(kind=c_char), pointer :: characters(:)
    integer :: i
    if (len(text) > 0) call c_f_pointer(address, characters, [len(text)])
    do i = 1, len(text)
      text(i:i) = characters(i)
    end do
  end function

  function aireos_last_error() result(text)
    character(len=length_of_error()) :: text
    character(kind=c_char), target :: buffer(len(text) + 1)
    text = ""
    if (c_last_error(c_loc(buffer), size(buffer, kind=c_size_t)) > 0) text = aireos_string(c_loc(buffer))
  end function

  function aireos_status_text(status) result(text)
    integer(i4), intent(in) :: status; character(len=length_of(c_status_text(status))) :: text
    text = aireos_string(c_status_text(status))
  end function

  function aireos_property_name(property) result(text)
    integer(i4), intent(in) :: property; character(len=length_of(c_property_name(property))) :: text
    text = aireos_string(c_property_name(property))
  end function

  function aireos_model_name(index) result(text)
    integer, intent(in) :: index; character(len=length_of(c_model_name(index - 1_c_size_t))) :: text
    text = aireos_string(c_model_name(index - 1_c_size_t))
  end function

  function aireos_substance_name(index) result(text)
    integer, intent(in) :: index; character(len=length_of(c_substance_name(index - 1_c_size_t))) :: text
    text = aireos_string(c_substance_name(index - 1_c_size_t))
  end function

  function aireos_version() result(text)
    character(len=length_of(c_version())) :: text
    text = aireos_string(c_version())
  end function

  function aireos_fluid_model(fluid) result(text)
    type(aireos_fluid), intent(in) :: fluid; character(len=length_of(c_fluid_model(c_address(fluid)))) :: text
    text = aireos_string(c_fluid_model(c_address(fluid)))
  end function

  function aireos_fluid_citation(fluid) result(text)
    type(aireos_fluid), intent(in) :: fluid; character(len=length_of(c_fluid_citation(c_address(fluid)))) :: text
    text = aireos_string(c_fluid_citation(c_address(fluid)))
  end function

  integer(i4) function aireos_fluid_new(model, composition, options, out) result(status)
    character(len=*), intent(in) :: model, composition, options; type(aireos_fluid), intent(out) :: out
    status = c_fluid_new(trim(model)//c_null_char, trim(composition)//c_null_char, trim(options)//c_null_char, out)
  end function

  ! Leaves the handle null, so freeing it again is harmless.
  subroutine aireos_fluid_free(fluid)
    type(aireos_fluid), intent(inout) :: fluid
    type(aireos_fluid) :: none
    call c_fluid_free(c_address(fluid))
    fluid = none
  end subroutine

  integer function aireos_fluid_component_count(fluid) result(count)
    type(aireos_fluid), intent(in) :: fluid
    count = int(c_fluid_component_count(c_address(fluid)))
  end function

  integer(i4) function aireos_fluid_component(fluid, index, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer, intent(in) :: index; type(aireos_component), intent(out) :: out
    status = c_fluid_component(c_address(fluid), index - 1_c_size_t, out)
  end function

  integer function aireos_fluid_species_count(fluid) result(count)
    type(aireos_fluid), intent(in) :: fluid
    count = int(c_fluid_species_count(c_address(fluid)))
  end function

  function aireos_fluid_species_name(fluid, index) result(text)
    type(aireos_fluid), intent(in) :: fluid; integer, intent(in) :: index
    character(len=length_of(c_fluid_species_name(c_address(fluid), index - 1_c_size_t))) :: text
    text = aireos_string(c_fluid_species_name(c_address(fluid), index - 1_c_size_t))
  end function

  recursive integer(i4) function aireos_species_at(fluid, pair, x, y, mole_fractions) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), intent(in) :: pair
    real(dp), intent(in) :: x, y; real(dp), intent(out) :: mole_fractions(:)
    status = c_species_at(c_address(fluid), pair, x, y, size(mole_fractions, kind=c_size_t), mole_fractions)
  end function

  ! Turns a success into a failure, with its message, if a length is not as expected.
  recursive subroutine check(status, length, expected)
    integer(i4), intent(inout) :: status; integer, intent(in) :: length, expected
    if (status == AIREOS_OK .and. length /= expected) &
      status = aireos_check_length(int(length, c_size_t), int(expected, c_size_t), int(expected, c_size_t))
  end subroutine

  ! The addresses of the columns of an array, which must be rows by count.
  recursive subroutine point_at(status, array, rows, count, addresses)
    integer(i4), intent(inout) :: status; real(dp), intent(in), target, contiguous :: array(:, :)
    integer, intent(in) :: rows, count; type(c_ptr), intent(out) :: addresses(MAX_COLUMNS)
    integer :: k
    call check(status, size(array, 1), rows)
    call check(status, size(array, 2), count)
    if (status == AIREOS_OK) status = aireos_check_length(int(count, c_size_t), 0_c_size_t, int(MAX_COLUMNS, c_size_t))
    addresses = c_null_ptr
    if (status /= AIREOS_OK .or. rows == 0) return
    do k = 1, count
      addresses(k) = c_loc(array(1, k))
    end do
  end subroutine

  recursive integer(i4) function batch_of_many(fluid, pair, x, y, properties, values, statuses) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), intent(in) :: pair, properties(:)
    real(dp), intent(in) :: x(:), y(:); real(dp), intent(out), target, contiguous :: values(:, :)
    integer(i4), intent(out), target, contiguous, optional :: statuses(:)
    type(c_ptr) :: columns(MAX_COLUMNS), each
    status = AIREOS_OK
    call check(status, size(y), size(x))
    call point_at(status, values, size(x), size(properties), columns)
    each = address_of_statuses(status, size(x), statuses)
    if (status /= AIREOS_OK) then
      values = NAN
    else if (size(x) > 0) then
      status = c_batch(c_address(fluid), pair, size(x, kind=c_size_t), x, y, size(properties, kind=c_size_t), &
        properties, columns, each)
    end if
  end function

  recursive integer(i4) function batch_of_one(fluid, pair, x, y, property, values, statuses) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), intent(in) :: pair, property
    real(dp), intent(in) :: x(:), y(:); real(dp), intent(out), target, contiguous :: values(:)
    integer(i4), intent(out), target, contiguous, optional :: statuses(:)
    real(dp), pointer, contiguous :: column(:, :)
    column(1:size(values), 1:1) => values
    status = batch_of_many(fluid, pair, x, y, [property], column, statuses)
  end function

  ! The last check of a batch: if any has failed, every point gets that status.
  recursive type(c_ptr) function address_of_statuses(status, rows, statuses) result(address)
    integer(i4), intent(inout) :: status; integer, intent(in) :: rows
    integer(i4), intent(inout), target, contiguous, optional :: statuses(:)
    address = c_null_ptr
    if (.not. present(statuses)) return
    call check(status, size(statuses), rows)
    if (status /= AIREOS_OK) statuses = status
    if (size(statuses) > 0) address = c_loc(statuses)
  end function

  recursive integer(i4) function aireos_mixture_state_at(fluid, pair, x, y, mass_fractions, flags, out, &
                                                         partial_enthalpies) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), intent(in) :: pair, flags
    real(dp), intent(in) :: x, y, mass_fractions(:); type(aireos_state), intent(out) :: out
    real(dp), intent(out), target, contiguous, optional :: partial_enthalpies(:)
    type(c_ptr) :: partials
    status = AIREOS_OK
    partials = c_null_ptr
    if (present(partial_enthalpies)) then
      call check(status, size(partial_enthalpies), size(mass_fractions))
      if (status /= AIREOS_OK) partial_enthalpies = NAN
      if (size(partial_enthalpies) > 0) partials = c_loc(partial_enthalpies)
    end if
    if (status /= AIREOS_OK) then
      out = transfer([spread(NAN, 1, 20), spread(0.0_dp, 1, 4)], out)
    else
      status = c_mixture_state_at(c_address(fluid), pair, x, y, size(mass_fractions, kind=c_size_t), mass_fractions, &
        flags, out, partials)
    end if
  end function

  ! mass_fractions(i, j) and partial_enthalpies(i, j) belong to component j at point i.
  recursive integer(i4) function aireos_mixture_batch(fluid, pair, x, y, mass_fractions, properties, values, &
                                                      partial_enthalpies, statuses) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), intent(in) :: pair, properties(:)
    real(dp), intent(in) :: x(:), y(:); real(dp), intent(in), target, contiguous :: mass_fractions(:, :)
    real(dp), intent(out), target, contiguous :: values(:, :)
    real(dp), intent(out), target, contiguous, optional :: partial_enthalpies(:, :)
    integer(i4), intent(out), target, contiguous, optional :: statuses(:)
    type(c_ptr) :: fractions(MAX_COLUMNS), columns(MAX_COLUMNS), partials, each
    type(c_ptr), target :: partial_columns(MAX_COLUMNS)
    status = AIREOS_OK
    call check(status, size(y), size(x))
    call point_at(status, mass_fractions, size(x), size(mass_fractions, 2), fractions)
    call point_at(status, values, size(x), size(properties), columns)
    partials = c_null_ptr
    if (present(partial_enthalpies)) then
      call point_at(status, partial_enthalpies, size(x), size(mass_fractions, 2), partial_columns)
      partials = c_loc(partial_columns)
    end if
    each = address_of_statuses(status, size(x), statuses)
    if (status /= AIREOS_OK) then
      values = NAN
      if (present(partial_enthalpies)) partial_enthalpies = NAN
    else if (size(x) > 0) then
      status = c_mixture_batch(c_address(fluid), pair, size(x, kind=c_size_t), x, y, size(mass_fractions, 2, c_size_t), &
                               fractions, size(properties, kind=c_size_t), properties, columns, partials, each)
    end if
  end function

  integer(i4) function aireos_fluid_new_humid(model, dry_composition, options, measure, value, temperature, pressure, out)
    character(len=*), intent(in) :: model, dry_composition, options; integer(i4), intent(in) :: measure
    real(dp), intent(in) :: value, temperature, pressure; type(aireos_fluid), intent(out) :: out
    aireos_fluid_new_humid = c_fluid_new_humid(trim(model)//c_null_char, trim(dry_composition)//c_null_char, &
                                               trim(options)//c_null_char, measure, value, temperature, pressure, out)
  end function

  recursive integer(c_size_t) function count_of(fractions)
    real(dp), intent(in), optional :: fractions(:)
    count_of = 0
    if (present(fractions)) count_of = size(fractions, kind=c_size_t)
  end function

  recursive type(c_ptr) function address_of(fractions)
    real(dp), intent(in), target, contiguous, optional :: fractions(:)
    address_of = c_null_ptr
    if (count_of(fractions) > 0) address_of = c_loc(fractions)
  end function

  recursive integer(i4) function aireos_bubble_point_at(fluid, given, value, out, gas_mole_fractions) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), intent(in) :: given; real(dp), intent(in) :: value
    type(aireos_equilibrium), intent(out) :: out; real(dp), intent(out), target, contiguous, optional :: gas_mole_fractions(:)
    status = c_bubble_point_at(c_address(fluid), given, value, out, count_of(gas_mole_fractions), &
        address_of(gas_mole_fractions))
  end function

  recursive integer(i4) function aireos_dew_point_at(fluid, given, value, out, liquid_mole_fractions) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), intent(in) :: given; real(dp), intent(in) :: value
    type(aireos_equilibrium), intent(out) :: out; real(dp), intent(out), target, contiguous, optional :: liquid_mole_fractions(:)
    status = c_dew_point_at(c_address(fluid), given, value, out, count_of(liquid_mole_fractions), &
        address_of(liquid_mole_fractions))
  end function

  recursive integer(i4) function aireos_split_at(fluid, temperature, pressure, out, liquid_mole_fractions, &
                                                 gas_mole_fractions) result(status)
    type(aireos_fluid), intent(in) :: fluid; real(dp), intent(in) :: temperature, pressure
    type(aireos_equilibrium), intent(out) :: out
    real(dp), intent(out), target, contiguous, optional :: liquid_mole_fractions(:), gas_mole_fractions(:)
    integer(c_size_t) :: counts(2)
    counts = [count_of(liquid_mole_fractions), count_of(gas_mole_fractions)]
    ! If two arrays differ in length, the library gets a count of 0, which it refuses.
    if (minval(counts) > 0 .and. counts(1) /= counts(2)) counts = 0
    status = c_split_at(c_address(fluid), temperature, pressure, out, maxval(counts), address_of(liquid_mole_fractions), &
                        address_of(gas_mole_fractions))
  end function

  recursive integer(i4) function aireos_fugacity_coefficients_at(fluid, pair, x, y, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), intent(in) :: pair
    real(dp), intent(in) :: x, y; real(dp), intent(out) :: out(:)
    status = c_fugacity_coefficients_at(c_address(fluid), pair, x, y, size(out, kind=c_size_t), out)
  end function

  recursive integer(i4) function aireos_compress_with_coolers(fluid, pair, x, y, end_pressure, efficiency_kind, &
      efficiency, stages, cooler_temperature, cooler_pressure_loss, coolers, out) result(status)
    type(aireos_fluid), intent(in) :: fluid; integer(i4), intent(in) :: pair, efficiency_kind, stages
    real(dp), intent(in) :: x, y, end_pressure, efficiency, cooler_temperature, cooler_pressure_loss
    type(aireos_cooler), intent(out) :: coolers(:); type(aireos_process), intent(out) :: out
    status = c_compress_with_coolers(c_address(fluid), pair, x, y, end_pressure, efficiency_kind, efficiency, stages, &
        cooler_temperature, cooler_pressure_loss, size(coolers, kind=c_size_t), coolers, out)
  end function

end module aireos
