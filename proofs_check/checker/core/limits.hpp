// The limits of every page. Those on a file's size and work are in checker.hpp.
#pragma once

#include <string>
#include <string_view>

#include "exact.hpp"
#include "fault.hpp"

namespace fractile::checker {

struct Limit {
    long most;
    std::string_view breach;

    template <class Amount>
    void enforce(const Amount& amount) const {
        if (amount > static_cast<Amount>(most)) refuse(std::string(breach));
    }
};

inline constexpr std::string_view kFileTooLarge = "the file is over the limit of 16 MiB";

inline constexpr Limit kWordLength{50'000, "a word is over 50,000 characters"};
inline constexpr Limit kSampleSize{100'000, "a sample size is over the limit of 100,000"};
inline constexpr Limit kWeightsLength{1'000'000,
                                      "the weights are over 1,000,000 binary digits long"};
inline constexpr Limit kBits{40'000, "P is over the limit of 40,000"};

// Enclosures.
inline constexpr Limit kExpArgument{10'000, "the argument of exp is over the limit of 10,000"};

// Fixed demand.
inline constexpr Limit kNodes{20'000, "there are over 20,000 nodes"};
inline constexpr Limit kAtoms{20'000, "there are over 20,000 atoms"};
inline constexpr Limit kAtomsDenominator{
    256, "the common denominator of the atoms is over 256 binary digits long"};
inline constexpr Limit kDemandNumberLength{256, "a number is over 256 binary digits long"};

// The index.
inline constexpr Limit kListDepth{300, "lists are nested over 300 deep"};
inline constexpr Limit kExpressions{1'000'000, "the index has over 1,000,000 expressions"};
inline constexpr Limit kEndLength{1'000'000, "a value is over 1,000,000 binary digits long"};

}  // namespace fractile::checker
