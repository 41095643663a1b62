// SPDX-License-Identifier: GPL-3.0-or-later
//
// One call of aireos_batch on a stretch of a field. The stretch is short enough that its columns
// are still in the cache when they are turned into OpenFOAM's fields.

#ifndef aireosBlock_H
#define aireosBlock_H

#include "aireosFluid.H"

#include <algorithm>

class Foam::aireosFluid::block
{
public:

    static const label capacity = 512;

    //- Index in the field of the block's first point, and the number of points
    label start = 0;
    label size = 0;

    //- The first failure of the last call, or else its largest warning
    aireos_status status = AIREOS_OK;

    aireos_status statuses[capacity];

    explicit block(const std::vector<int32_t>& properties)
    :
        properties_(properties)
    {
        std::sort(properties_.begin(), properties_.end());
        properties_.erase(std::unique(properties_.begin(), properties_.end()), properties_.end());

        for (const int32_t property : properties_)
        {
            columns_.push_back(values_[property]);
        }
    }

    //- Move on to the next stretch of a field of this size; false at its end
    bool next(const label fieldSize)
    {
        start += size;
        size = min(capacity, fieldSize - start);
        return size > 0;
    }

    //- x and y are the block's own points
    void evaluate(const aireos_fluid* fluid, const int32_t pair, const scalar* x, const scalar* y)
    {
        pair_ = pair;
        x_ = x;
        y_ = y;
        status = aireos_batch
        (
            fluid, pair, size, x, y,
            properties_.size(), properties_.data(), columns_.data(), statuses
        );
    }

    //- Evaluate the points that have failed again with another fluid, up to the first that fails again
    void repeatFailures(const aireos_fluid* fluid)
    {
        std::vector<scalar*> point(columns_.size());

        for (label i = 0; i < size; ++i)
        {
            if (statuses[i] < 0)
            {
                std::transform
                (
                    columns_.begin(), columns_.end(), point.begin(),
                    [i](scalar* column) { return column + i; }
                );
                status = aireos_batch
                (
                    fluid, pair_, 1, x_ + i, y_ + i,
                    properties_.size(), properties_.data(), point.data(), statuses + i
                );
                if (status < 0)
                {
                    return;
                }
            }
        }
        status = *std::max_element(statuses, statuses + size);
    }

    const scalar* operator[](const int32_t property) const { return values_[property]; }

    void writeInputs(Ostream& os, const label i) const
    {
        if (pair_ == AIREOS_T_P)
        {
            os  << "T = " << x_[i] << " K, p = " << y_[i] << " Pa";
        }
        else if (pair_ == AIREOS_P_H || pair_ == AIREOS_P_U)
        {
            os  << "p = " << x_[i] << (pair_ == AIREOS_P_H ? " Pa, h = " : " Pa, e = ") << y_[i] << " J/kg";
        }
        else
        {
            os  << "rho = " << x_[i] << " kg/m3, e = " << y_[i] << " J/kg";
        }
    }

private:

    std::vector<int32_t> properties_;
    std::vector<scalar*> columns_;

    //- Indexed by property number
    scalar values_[AIREOS_CONDUCTIVITY + 1][capacity];

    int32_t pair_ = 0;
    const scalar* x_ = nullptr;
    const scalar* y_ = nullptr;
};

#endif
