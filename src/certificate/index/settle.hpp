// Finds the certificates from which the checker decides a formula.
#pragma once

#include <set>
#include <vector>

#include "certificate/index/store.hpp"
#include "numeric/truth.hpp"

namespace fractile::internal {

struct Settlement {
    /// The checker's verdict from the files: unknown if there is a gap, or nothing to decide.
    Truth verdict = Truth::unknown;
    std::vector<SharedCertificate> files = {};
    /// The checker's work on the formula.
    std::int64_t work = 0;
    /// Why there are no files.
    std::string gap = {};
};

/// Whether the formula is a truth rather than a number.
bool is_truth(const Term& formula);

/// Certificates with the goal's digits, or with more until they decide a truth, or the goal's
/// printed claim about a number. A number with no such claim needs only to be bounded.
Settlement settle(const Term& formula, const CertificateGoal& goal, CertificateStore& store);

/// The time that settling formulas will take. A file that several of them need counts once.
class SettlementForecast {
public:
    /// Adds the files that a first reading of the formula asks for. A formula that `make` refuses,
    /// or that is past the checker's limits, takes no time.
    void add(const std::function<Term()>& make, Digits digits);
    [[nodiscard]] Seconds total() const { return total_; }

private:
    std::set<std::string> files_;
    Seconds total_{0};
};

}  // namespace fractile::internal
