// What `order` says about each history beside its order: its doubts, and its backtest.
#pragma once

#include "cli/common/command.hpp"
#include "demand/check/backtest.hpp"
#include "demand/check/doubts.hpp"
#include "demand/question.hpp"
#include "model/policy.hpp"

namespace fractile::internal {

class OrderReview {
public:
    /// Runs any backtest on the whole histories, keeps the periods that --last asks for, and tests
    /// those. Its rows are numbered as those of an OrderBook.
    OrderReview(History& history, const Settings& settings, const std::vector<Fractile>& fractiles,
                const Policy& policy);

    /// As sentences for a planner, or else as data.
    void add_columns(TableHead& head, bool is_brief) const;
    void add_cells(Row& row, std::size_t index, bool is_brief) const;

    /// For each kind of doubt that came up, the command that would help.
    [[nodiscard]] std::string advice() const;
    /// One line that counts the histories in doubt, or nothing.
    [[nodiscard]] std::string tally() const;

private:
    [[nodiscard]] std::string time_advice() const;
    [[nodiscard]] std::string command_text(std::string_view purpose,
                                           const std::vector<FlagValue>& flags) const;

    const Settings& settings_;
    std::optional<PeriodSpacing> spacing_;
    bool has_days_or_weeks_;
    bool has_empty_cells_;
    std::vector<Doubts> doubts_;
    std::vector<std::uint32_t> sizes_;
    std::size_t doubted_ = 0;
    /// Empty without --backtest.
    std::vector<Backtest> backtests_;
};

}  // namespace fractile::internal
