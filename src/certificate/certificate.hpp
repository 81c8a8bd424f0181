// A certificate in the format of docs/certificate-spec, and what one is asked to show.
#pragma once

#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "model/relation.hpp"

namespace fractile::internal {

struct ValueBounds {
    Rational lower;
    Rational upper;
};

/// The name of the fact that a certificate's own bounds give.
constexpr std::string_view stated_value = "value";

struct Certificate {
    /// A portable file name that depends on the text alone.
    std::string name;
    std::string text;
    /// Bounds that hold those which the checker will draw from the file, by the name of the value.
    std::map<std::string_view, ValueBounds> facts = {};
    /// More of them, by the text of their key in the index.
    std::map<std::string, ValueBounds> keyed_facts = {};
    /// What an index that uses it pays the checker for facts longer than these.
    std::int64_t long_facts_work = 0;
};

/// The result stands, but no certificate within the checker's limits was found. The message says
/// why, and states the limit.
class Uncertifiable : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The bounds must have the digits and decide the printed claim. If they refute it, the
/// certificate says so.
struct CertificateGoal {
    Digits digits = default_digits;
    std::optional<PrintedClaim> printed = std::nullopt;
    /// Asks the kinds that cannot reach any digits at will for the best that they can do.
    bool is_thorough = false;
};

}  // namespace fractile::internal
