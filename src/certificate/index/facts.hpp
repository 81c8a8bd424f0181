// The certificates for the quantities of one formula, at one precision.
#pragma once

#include <map>
#include <vector>

#include "certificate/index/arithmetic.hpp"
#include "certificate/index/store.hpp"

namespace fractile::internal {

using FileCosts = std::map<std::string, Seconds>;

class FormulaFacts {
public:
    /// The goal's printed claim goes to the certificate that states the formula itself, if any.
    FormulaFacts(const Term& formula, CertificateGoal goal, CertificateStore& store)
        : formula_(formula.text()), goal_(std::move(goal)), store_(store) {}

    /// Unknown for a key that is new, which is then wanted.
    KnownBounds look_up(const Term& key);

    /// Makes the certificates of some or all of the wanted keys. False if there were none.
    bool certify_wanted();

    /// The forecast for each certificate that this would make, by its source's file. None is made,
    /// and the keys are no longer wanted.
    FileCosts forecast_wanted();

    /// By name.
    [[nodiscard]] std::vector<SharedCertificate> files() const;
    /// The checker's work on taking in the facts of those files, counted as IndexEvaluation counts.
    [[nodiscard]] std::int64_t reading_work() const;
    /// Why the first quantity that has no fact has none, if there is one.
    [[nodiscard]] const std::string& gap() const { return gap_; }

private:
    /// A certificate to be made, and the keys that it serves, each with the name of its fact.
    struct Order {
        FactSource source;
        std::vector<std::pair<std::string, std::string_view>> served;
    };
    using Orders = std::map<std::string, Order>;

    /// Each takes its keys from those that are wanted.
    void order_quantities(Orders& orders);
    void order_statements(Orders& orders);
    void take(const Order& order, const Attempt& attempt);
    void note_gap(const std::string& gap);

    std::string formula_;
    CertificateGoal goal_;
    CertificateStore& store_;
    std::map<std::string, KnownBounds> known_;
    std::vector<Term> wanted_;
    std::map<std::string, SharedCertificate> files_;
    std::string gap_;
};

}  // namespace fractile::internal
