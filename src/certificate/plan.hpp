// Which certificates stand behind a result, and the writing of them to a folder.
#pragma once

#include <vector>

#include "certificate/index/settle.hpp"

namespace fractile::internal {

/// Work that has not been started.
struct CertificatePlan {
    /// The result, as a formula of the index.
    Term result;
    /// Other values that are shown with it.
    std::vector<Term> supporting = {};
    /// Why a further part of the result rests on the interval code alone, if one does.
    std::string gap = {};
};

/// The paths of the files behind a result.
struct WrittenCertificates {
    /// The one file that states the result itself, if there is one.
    std::string direct;
    /// Files for other values, or from which the result follows by arithmetic.
    std::vector<std::string> supporting;
    /// Why the result, or a part of it, rests on the interval code alone. Empty if none does.
    std::string gap;
};

/// Whether the formula only repeats what its certificates say, with no arithmetic left to do.
bool is_stated_by_certificates(const Term& formula);

/// Where the files that settle the formula go.
WrittenCertificates paths_of(const Term& formula, const Settlement& settlement,
                             const std::string& folder);

/// Writes the files that settle the formula. Throws InputError if one cannot be written.
WrittenCertificates write_settlement(const Term& formula, const Settlement& settlement,
                                     const std::string& folder);

/// The same for a plan, which `make_plan` may refuse with Uncertifiable.
WrittenCertificates write_certificates(const std::function<CertificatePlan()>& make_plan,
                                       Digits digits, const std::string& folder);

/// The forecast for that.
Seconds certificates_cost(const std::function<CertificatePlan()>& make_plan, Digits digits);

}  // namespace fractile::internal
