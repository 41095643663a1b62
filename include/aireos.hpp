// aireos for C++17. Header only: link with -laireos.
//
// Names and the order of arguments are those of aireos.h, which documents each call. Every call
// gives a Result: test it, or take its value() and have a failure thrown. Evaluation does not
// allocate. For the calls of aireos.h that have no method here, pass Fluid::get().
// Units are SI, per kilogram. docs/cpp.md is the guide.
#ifndef AIREOS_HPP
#define AIREOS_HPP

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <initializer_list>
#include <iterator>
#include <limits>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

#include "aireos.h"

namespace aireos {

/// Zero is success, positive is a warning with every value filled, negative is a failure.
enum class Status : aireos_status {
    Ok = AIREOS_OK,
    Extrapolated = AIREOS_EXTRAPOLATED,
    Metastable = AIREOS_METASTABLE,
    Clamped = AIREOS_CLAMPED,
    Continued = AIREOS_CONTINUED,
    NullPointer = AIREOS_NULL_POINTER,
    InvalidArgument = AIREOS_INVALID_ARGUMENT,
    UnknownName = AIREOS_UNKNOWN_NAME,
    OutOfRange = AIREOS_OUT_OF_RANGE,
    TwoPhase = AIREOS_TWO_PHASE,
    NoConvergence = AIREOS_NO_CONVERGENCE,
    Unsupported = AIREOS_UNSUPPORTED,
    Internal = AIREOS_INTERNAL,
};

/// The inputs x and y. Q is the vapour fraction by mass.
enum class Pair : std::int32_t {
    TP = AIREOS_T_P,
    TRho = AIREOS_T_RHO,
    RhoU = AIREOS_RHO_U,
    RhoP = AIREOS_RHO_P,
    PH = AIREOS_P_H,
    PS = AIREOS_P_S,
    HS = AIREOS_H_S,
    RhoH = AIREOS_RHO_H,
    RhoS = AIREOS_RHO_S,
    PU = AIREOS_P_U,
    TS = AIREOS_T_S,
    TH = AIREOS_T_H,
    TQ = AIREOS_T_Q,
    PQ = AIREOS_P_Q,
};

enum class Property : std::int32_t {
    Temperature = AIREOS_TEMPERATURE,
    Pressure = AIREOS_PRESSURE,
    Density = AIREOS_DENSITY,
    InternalEnergy = AIREOS_INTERNAL_ENERGY,
    Enthalpy = AIREOS_ENTHALPY,
    Entropy = AIREOS_ENTROPY,
    Cp = AIREOS_CP,
    Cv = AIREOS_CV,
    SoundSpeed = AIREOS_SOUND_SPEED,
    CompressibilityFactor = AIREOS_COMPRESSIBILITY_FACTOR,
    DrhoDtP = AIREOS_DRHO_DT_P,
    DrhoDpT = AIREOS_DRHO_DP_T,
    DhDpT = AIREOS_DH_DP_T,
    DpDrhoU = AIREOS_DP_DRHO_U,
    DpDuRho = AIREOS_DP_DU_RHO,
    MolarMass = AIREOS_MOLAR_MASS,
    VapourFraction = AIREOS_VAPOUR_FRACTION,
    Viscosity = AIREOS_VISCOSITY,
    Conductivity = AIREOS_CONDUCTIVITY,
    Prandtl = AIREOS_PRANDTL,
    GibbsEnergy = AIREOS_GIBBS_ENERGY,
    HelmholtzEnergy = AIREOS_HELMHOLTZ_ENERGY,
    Expansivity = AIREOS_EXPANSIVITY,
    IsothermalCompressibility = AIREOS_ISOTHERMAL_COMPRESSIBILITY,
    JouleThomsonCoefficient = AIREOS_JOULE_THOMSON_COEFFICIENT,
    FugacityCoefficient = AIREOS_FUGACITY_COEFFICIENT,
    HeatCapacityRatio = AIREOS_HEAT_CAPACITY_RATIO,
    IsentropicExponent = AIREOS_ISENTROPIC_EXPONENT,
    FundamentalDerivative = AIREOS_FUNDAMENTAL_DERIVATIVE,
    IdealGasCp = AIREOS_IDEAL_GAS_CP,
    FrozenCp = AIREOS_FROZEN_CP,
    FrozenSoundSpeed = AIREOS_FROZEN_SOUND_SPEED,
};

/// A way to say how much water a gas holds.
enum class HumidityMeasure : std::int32_t {
    RelativeHumidity = AIREOS_RELATIVE_HUMIDITY,
    DewPoint = AIREOS_DEW_POINT,
    HumidityRatio = AIREOS_HUMIDITY_RATIO,
    WetBulb = AIREOS_WET_BULB,
    RelativeHumidityOverWater = AIREOS_RELATIVE_HUMIDITY_OVER_WATER,
    WaterMoleFraction = AIREOS_WATER_MOLE_FRACTION,
};

using State = aireos_state;
using Humidity = aireos_humidity;
using Info = aireos_info;
using Component = aireos_component;

/// The message of this thread's last failure.
inline std::string last_error() {
    std::string text(aireos_last_error(nullptr, 0), '\0');
    aireos_last_error(text.data(), text.size() + 1);
    return text;
}

/// A failure as an exception, with this thread's last message.
class Error : public std::runtime_error {
public:
    explicit Error(Status status) : std::runtime_error(last_error()), status_(status) {}
    Status status() const noexcept { return status_; }

private:
    Status status_;
};

/// A status with the value that came with it. The value of a failure is NaN.
template <class T = std::nullptr_t>
class [[nodiscard]] Result {
public:
    explicit Result(aireos_status status, T value = {}) noexcept : status_(status), value_(std::move(value)) {}

    Status status() const noexcept { return Status{status_}; }
    /// True for success and for a warning.
    explicit operator bool() const noexcept { return status_ >= AIREOS_OK; }
    const T &operator*() const & noexcept { return value_; }
    T operator*() && noexcept { return std::move(value_); }
    const T *operator->() const noexcept { return &value_; }

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    /// Throws Error for a failure. Call it before the thread's next failure replaces the message.
    const T &value() const & { return *this ? value_ : throw Error(status()); }
    T value() && { return *this ? std::move(value_) : throw Error(status()); }
#endif

private:
    aireos_status status_;
    T value_;
};

/// A view of a contiguous range: an array, std::vector, std::array, std::span, or {pointer, size}.
template <class T>
class Span {
public:
    Span() = default;
    Span(T *data, std::size_t size) noexcept : data_(data), size_(size) {}
    template <class Range, class Element = std::remove_pointer_t<decltype(std::data(std::declval<Range &>()))>,
              class = std::enable_if_t<std::is_convertible_v<Element (*)[], T (*)[]>>>
    Span(Range &&range) noexcept : Span(std::data(range), std::size(range)) {}
    /// For a list in braces as an argument, which lives until the call returns.
    template <class Const = T, class = std::enable_if_t<std::is_const_v<Const>>>
    Span(const std::initializer_list<std::remove_const_t<T>> &list) noexcept : Span(std::data(list), list.size()) {}

    /// Null if the range is empty.
    T *data() const noexcept { return size_ > 0 ? data_ : nullptr; }
    std::size_t size() const noexcept { return size_; }
    T *begin() const noexcept { return data_; }
    T *end() const noexcept { return data_ + size_; }

private:
    T *data_ = nullptr;
    std::size_t size_ = 0;
};

/// A property that a batch computes, and where it goes.
struct Column {
    Property property;
    Span<double> values;
};

namespace detail {

/// Calls a C function whose last argument receives a T.
template <class T, class Function, class... Arguments>
Result<T> call(Function function, Arguments... arguments) noexcept {
    T out;
    const aireos_status status = function(arguments..., &out);
    return Result<T>(status, std::move(out));
}

template <class Enum>
constexpr std::int32_t number(Enum name) noexcept {
    return static_cast<std::int32_t>(name);
}

inline void fill_with_nan(Span<double> values) noexcept {
    for (double &value : values) value = std::numeric_limits<double>::quiet_NaN();
}

/// A state as a failure leaves it.
inline State failed_state() noexcept {
    double fields[offsetof(State, reserved) / sizeof(double)];
    State state{};
    fill_with_nan(fields);
    std::memcpy(&state, fields, sizeof fields);
    return state;
}

/// The arguments of a batch as C takes them, and whether their lengths agree.
struct Batch {
    static constexpr std::size_t max_columns = 64; // so that a batch needs no heap

    Batch(std::size_t points, Span<const double> y, Span<const Column> wanted, Span<Status> each) noexcept
        : n(points), outputs(wanted), statuses(each) {
        check(y.size(), n, n);
        if (each.size() > 0) check(each.size(), n, n);
        check(wanted.size(), 0, max_columns);
        for (std::size_t k = 0; k < wanted.size() && status == AIREOS_OK; k++) {
            properties[k] = number(wanted.data()[k].property);
            columns[k] = address(wanted.data()[k].values);
        }
    }
    void check(std::size_t length, std::size_t least, std::size_t most) noexcept {
        if (status == AIREOS_OK) status = aireos_check_length(length, least, most);
    }
    template <class T>
    T *address(Span<T> column) noexcept {
        check(column.size(), n, n);
        return column.data();
    }
    template <class T>
    std::array<T *, max_columns> addresses(Span<const Span<T>> list) noexcept {
        std::array<T *, max_columns> found{};
        check(list.size(), 0, max_columns);
        for (std::size_t k = 0; k < list.size() && status == AIREOS_OK; k++) found[k] = address(list.data()[k]);
        return found;
    }
    aireos_status *c_statuses() const noexcept { return reinterpret_cast<aireos_status *>(statuses.data()); }
    /// Fails every point, as the library does.
    Result<> refuse() const noexcept {
        for (const Column &column : outputs) fill_with_nan(column.values);
        for (Status &each : statuses) each = Status{status};
        return Result<>(status);
    }

    std::size_t n;
    Span<const Column> outputs;
    Span<Status> statuses;
    aireos_status status = AIREOS_OK;
    std::int32_t properties[max_columns] = {};
    double *columns[max_columns] = {};
};

} // namespace detail

/// Owns an aireos_fluid. It is immutable, so threads share it without locks.
class Fluid {
public:
    /// No fluid: every call gives Status::NullPointer.
    Fluid() = default;
    /// Takes over a handle from C.
    explicit Fluid(aireos_fluid *handle) noexcept : handle_(handle) {}
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
    /// Throws Error.
    Fluid(const std::string &model, const std::string &composition, const std::string &options = "")
        : Fluid(make(model, composition, options).value()) {}
#endif
    static Result<Fluid> make(const std::string &model, const std::string &composition,
                              const std::string &options = "") noexcept {
        aireos_fluid *handle = nullptr;
        const aireos_status status = aireos_fluid_new(model.c_str(), composition.c_str(), options.c_str(), &handle);
        return Result<Fluid>(status, Fluid(handle));
    }
    static Result<Fluid> make_humid(const std::string &model, const std::string &dry_composition,
                                    const std::string &options, HumidityMeasure measure, double value,
                                    double temperature, double pressure) noexcept {
        aireos_fluid *handle = nullptr;
        const aireos_status status = aireos_fluid_new_humid(model.c_str(), dry_composition.c_str(), options.c_str(),
                                                            detail::number(measure), value, temperature, pressure, &handle);
        return Result<Fluid>(status, Fluid(handle));
    }

    /// The handle for C calls. This object still owns it.
    const aireos_fluid *get() const noexcept { return handle_.get(); }

    const char *model() const noexcept { return aireos_fluid_model(get()); }
    const char *citation() const noexcept { return aireos_fluid_citation(get()); }
    Result<Info> info() const noexcept { return call<Info>(aireos_fluid_info); }
    std::size_t component_count() const noexcept { return aireos_fluid_component_count(get()); }
    Result<Component> component(std::size_t index) const noexcept {
        return call<Component>(aireos_fluid_component, index);
    }
    std::size_t species_count() const noexcept { return aireos_fluid_species_count(get()); }
    const char *species_name(std::size_t index) const noexcept { return aireos_fluid_species_name(get(), index); }
    Result<> species_at(Pair pair, double x, double y, Span<double> mole_fractions) const noexcept {
        return Result<>(aireos_species_at(get(), detail::number(pair), x, y, mole_fractions.size(), mole_fractions.data()));
    }

    Result<State> state_at(Pair pair, double x, double y, std::uint32_t flags = 0) const noexcept {
        return call<State>(aireos_state_at, detail::number(pair), x, y, flags);
    }
    Result<double> property_at(Pair pair, double x, double y, Property property) const noexcept {
        return call<double>(aireos_property_at, detail::number(pair), x, y, detail::number(property));
    }
    /// Every range must be as long as x; `statuses` may be empty.
    Result<> batch(Pair pair, Span<const double> x, Span<const double> y, Span<const Column> columns,
                   Span<Status> statuses = {}) const noexcept {
        const detail::Batch batch(x.size(), y, columns, statuses);
        if (batch.status != AIREOS_OK) return batch.refuse();
        return Result<>(aireos_batch(get(), detail::number(pair), batch.n, x.data(), y.data(), columns.size(),
                                     batch.properties, batch.columns, batch.c_statuses()));
    }

    /// `partial_enthalpies` is empty, or as long as `mass_fractions`.
    Result<State> mixture_state_at(Pair pair, double x, double y, Span<const double> mass_fractions,
                                   std::uint32_t flags = 0, Span<double> partial_enthalpies = {}) const noexcept {
        const std::size_t n = mass_fractions.size();
        State state;
        aireos_status status = aireos_check_length(partial_enthalpies.size(), partial_enthalpies.data() ? n : 0, n);
        if (status == AIREOS_OK) {
            status = aireos_mixture_state_at(get(), detail::number(pair), x, y, n, mass_fractions.data(), flags, &state,
                                             partial_enthalpies.data());
        } else {
            state = detail::failed_state();
            detail::fill_with_nan(partial_enthalpies);
        }
        return Result<State>(status, state);
    }
    /// `mass_fractions` has a range for each component, and so has `partial_enthalpies` unless it is empty.
    Result<> mixture_batch(Pair pair, Span<const double> x, Span<const double> y,
                           Span<const Span<const double>> mass_fractions, Span<const Column> columns,
                           Span<const Span<double>> partial_enthalpies = {}, Span<Status> statuses = {}) const noexcept {
        const std::size_t n = mass_fractions.size();
        detail::Batch batch(x.size(), y, columns, statuses);
        batch.check(partial_enthalpies.size(), partial_enthalpies.data() ? n : 0, n);
        const auto fractions = batch.addresses(mass_fractions);
        const auto partials = batch.addresses(partial_enthalpies);
        if (batch.status != AIREOS_OK) {
            for (const Span<double> &column : partial_enthalpies) detail::fill_with_nan(column);
            return batch.refuse();
        }
        return Result<>(aireos_mixture_batch(get(), detail::number(pair), batch.n, x.data(), y.data(), n, fractions.data(),
                                             columns.size(), batch.properties, batch.columns,
                                             partial_enthalpies.data() ? partials.data() : nullptr, batch.c_statuses()));
    }

    Result<Humidity> humidity_at(double temperature, double pressure) const noexcept {
        return call<Humidity>(aireos_humidity_at, temperature, pressure);
    }
    Result<double> convert_humidity(HumidityMeasure measure, double value, double temperature, double pressure,
                                    HumidityMeasure wanted) const noexcept {
        return call<double>(aireos_convert_humidity, detail::number(measure), value, temperature, pressure,
                            detail::number(wanted));
    }

private:
    struct Free {
        void operator()(aireos_fluid *handle) const noexcept { aireos_fluid_free(handle); }
    };

    template <class T, class Function, class... Arguments>
    Result<T> call(Function function, Arguments... arguments) const noexcept {
        return detail::call<T>(function, get(), arguments...);
    }

    std::unique_ptr<aireos_fluid, Free> handle_;
};

inline const char *version() noexcept { return aireos_version(); }
inline std::uint32_t abi_version() noexcept { return aireos_abi_version(); }
inline const char *status_text(Status status) noexcept { return aireos_status_text(detail::number(status)); }
inline const char *property_name(Property property) noexcept { return aireos_property_name(detail::number(property)); }
/// Null past the last.
inline const char *model_name(std::size_t index) noexcept { return aireos_model_name(index); }
/// Null past the last.
inline const char *substance_name(std::size_t index) noexcept { return aireos_substance_name(index); }

} // namespace aireos

#endif
