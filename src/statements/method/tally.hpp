// Turns the outcomes of a check, as they arrive, into its findings and its verdict.
#pragma once

#include <map>

#include "statements/method/check.hpp"

namespace fractile::internal {

class Tally {
public:
    /// Both must outlive it. The scope is a settled one.
    Tally(const Check& check, const Scope& scope) : check_(check), scope_(scope) {}

    /// For the cases in the scope's order.
    void add_case(const Problem& problem, const CaseOutcome& outcome);
    /// For an outcome that belongs to no single case.
    void add_aside(const CaseOutcome& outcome);

    [[nodiscard]] StatementResult result() const;

private:
    /// One text, with all the n of one q that share it.
    struct Finding {
        std::string text;
        std::optional<Fractile> q = {};
        std::vector<SizeRange> sizes = {};
    };

    [[nodiscard]] std::size_t count(CaseOutcome::Kind kind) const;
    /// "q = 0.9, n = 1..4", less what the check does not take.
    [[nodiscard]] std::string place(const std::vector<Fractile>& fractiles,
                                    const std::vector<SizeRange>& sizes,
                                    std::string_view separator = ", ") const;

    const Check& check_;
    const Scope& scope_;
    std::vector<Finding> findings_;
    std::map<std::pair<Rational, std::string>, std::size_t> finding_of_text_;
    std::map<CaseOutcome::Kind, std::size_t> counts_;
    std::string exemption_;
    std::optional<Prose> witness_;
    Counterexample counterexample_;
};

}  // namespace fractile::internal
