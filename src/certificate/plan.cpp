#include "certificate/plan.hpp"

#include <algorithm>
#include <iterator>

#include "base/atomic_file.hpp"
#include "certificate/index/arithmetic.hpp"

namespace fractile::internal {
namespace {

/// A saddle point and the limit's argmax are only a part of what their files state.
bool is_main_statement(const Term& formula, const Certificate& file) {
    return !file.name.starts_with("saddle-") && formula.name() != "limit-argmax";
}

}  // namespace

bool is_stated_by_certificates(const Term& formula) {
    if (formula.name() == "all") return is_stated_by_certificates(formula[2]);
    if (is_statement_key(formula)) return true;
    return formula.is_list() && !is_truth(formula) && !is_aggregate(formula.name()) &&
           !is_arithmetic(formula.name());
}

WrittenCertificates paths_of(const Term& formula, const Settlement& settlement,
                             const std::string& folder) {
    WrittenCertificates paths{"", {}, settlement.gap};
    for (const SharedCertificate& file : settlement.files) {
        paths.supporting.push_back(path_in(folder, file->name));
    }
    if (paths.supporting.size() == 1 && is_stated_by_certificates(formula) &&
        is_main_statement(formula, *settlement.files.front())) {
        return {paths.supporting.front(), {}, ""};
    }
    return paths;
}

WrittenCertificates write_settlement(const Term& formula, const Settlement& settlement,
                                     const std::string& folder) {
    for (const SharedCertificate& file : settlement.files) {
        write_file_atomically(path_in(folder, file->name), file->text);
    }
    return paths_of(formula, settlement, folder);
}

WrittenCertificates write_certificates(const std::function<CertificatePlan()>& make_plan,
                                       Digits digits, const std::string& folder) {
    CertificatePlan plan{0};
    if (std::string gap = gap_from([&] { plan = make_plan(); }); !gap.empty()) return {"", {}, gap};
    CertificateStore store;
    const auto write = [&](const Term& value) {
        return write_settlement(value, settle(value, {digits}, store), folder);
    };
    WrittenCertificates written = write(plan.result);
    if (written.gap.empty()) written.gap = plan.gap;
    for (const Term& value : plan.supporting) {
        const WrittenCertificates more = write(value);
        if (!more.direct.empty()) written.supporting.push_back(more.direct);
        std::ranges::copy(more.supporting, std::back_inserter(written.supporting));
        if (written.gap.empty()) written.gap = more.gap;
    }
    return written;
}

Seconds certificates_cost(const std::function<CertificatePlan()>& make_plan, Digits digits) {
    CertificatePlan plan{0};
    if (!gap_from([&] { plan = make_plan(); }).empty()) return {0};
    SettlementForecast forecast;
    forecast.add([&] { return plan.result; }, digits);
    for (const Term& value : plan.supporting) forecast.add([&] { return value; }, digits);
    return forecast.total();
}

}  // namespace fractile::internal
