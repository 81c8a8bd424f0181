// Branch and bound over the scope. A box leaves the search only when the statement is proved on it,
// when it is given up, or when a witness makes it moot. So an empty search with nothing given up
// is a proof. The order and the budgets affect only how much is decided, and are free of the clock
// and the number of threads.
#include "formula/continuum/continuum.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <tuple>

#include "base/parallel.hpp"
#include "base/strings.hpp"
#include "formula/continuum/point_truth.hpp"
#include "formula/continuum/visit.hpp"
#include "formula/forecast.hpp"
#include "formula/proof.hpp"

namespace fractile::internal {
namespace {

using Corner = std::vector<Rational>;

constexpr std::size_t boxes_in_a_round = 32;
constexpr std::size_t most_waiting_boxes = 300'000;
/// What a search still gets, to look for a witness, once a proof is unlikely.
constexpr Seconds witness_hunt{2};
/// So many boxes at one corner suggest that the sides are equal on a whole stretch.
constexpr int most_boxes_at_a_corner = 40'000;
constexpr int most_boxes_at_a_doubted_corner = 1000;

class ContinuumSearch {
public:
    explicit ContinuumSearch(const Evaluator& evaluator)
        : scope_(evaluator), budget_(search_budget().value) {}

    StatementResult run() {
        std::vector<Box> boxes = scope_.cover();
        has_a_point_ = scope_.has_a_point(boxes);
        if (has_a_point_ == Truth::no) {
            throw InputError("the scope is empty: an end lies below its start at every point");
        }
        for (Box& box : boxes) add(std::move(box), true);
        std::string stop(search_budget_is_spent);
        try {
            while (!waiting_.empty() && spent_ < budget_ && waiting_.size() < most_waiting_boxes) {
                run_round();
            }
        } catch (const OutOfTime& reason) {
            stop = reason.what();
        }
        for (const auto& [turn, box] : waiting_) {
            leave_open(box.cells, doubt_.empty() ? stop : doubt_);
        }
        return result();
    }

private:
    /// A box's place in the queue. The least goes first, member by member.
    struct Turn {
        /// False for a tail that is likely to be decided, since it bounds what is left to search.
        bool can_wait;
        /// Low corners go first, so that the first witness is the least.
        Corner corner;
        /// Then the oldest box, so that no single hard point holds up the others.
        std::size_t arrival;

        bool operator<(const Turn& other) const {
            return std::tie(can_wait, corner, arrival) <
                   std::tie(other.can_wait, other.corner, other.arrival);
        }
    };

    /// Whether a box with this corner can hold no witness below the one that is known.
    [[nodiscard]] bool is_moot(const Corner& corner) const {
        return witness_ && corner >= scope_.corner(*witness_);
    }

    void add(Box box, bool may_go_first) {
        Corner corner = scope_.corner(box.cells);
        if (is_moot(corner)) return;
        const bool goes_first = may_go_first && !std::ranges::all_of(box.cells, &Range::is_bounded);
        waiting_.emplace(Turn{!goes_first, std::move(corner), added_++}, std::move(box));
    }

    /// Boxes stay in the queue until their round is over, so that the deadline loses none.
    void run_round() {
        std::vector<std::map<Turn, Box>::iterator> round;
        for (auto next = waiting_.begin();
             next != waiting_.end() && round.size() < boxes_in_a_round;) {
            round.push_back(next++);
        }
        std::vector<Visit> visits = parallel_map(
            round.size(), [&](std::size_t i) { return visit_box(scope_, round[i]->second); });
        for (const auto& entry : round) waiting_.erase(entry);
        for (Visit& visit : visits) take(visit);
    }

    void take(Visit& visit) {
        ++visited_;
        spent_ += visit.work.value;
        if (visit.error && !witness_) std::rethrow_exception(visit.error);
        if (visit.witness && !is_moot(scope_.corner(*visit.witness))) {
            witness_ = std::move(visit.witness);
            std::erase_if(waiting_, [&](const auto& entry) { return is_moot(entry.first.corner); });
        }
        if (!visit.doubt.empty()) doubt(visit.doubt);
        for (const auto& [cells, obstacle] : visit.open) leave_open(cells, obstacle);
        for (Box& part : visit.parts) {
            if (is_crowded(part)) {
                leave_open(part.cells, doubt_.empty() ? "the two sides stay too close" : doubt_);
            } else {
                add(std::move(part), visit.doubt.empty());
            }
        }
    }

    bool is_crowded(const Box& box) {
        const int most = doubt_.empty() ? most_boxes_at_a_corner : most_boxes_at_a_doubted_corner;
        return ++boxes_at_[scope_.corner(box.cells)] > most;
    }

    void doubt(const std::string& reason) {
        if (!doubt_.empty()) return;
        doubt_ = reason;
        budget_ = std::min(budget_, spent_ + witness_hunt.value);
    }

    /// One box around all that is open is kept, with the first obstacle.
    void leave_open(const Cells& cells, const std::string& obstacle) {
        const Corner corner = scope_.corner(cells);
        if (!open_ || corner < least_open_corner_) least_open_corner_ = corner;
        if (!open_) open_ = OpenPart{cells, obstacle};
        for (std::size_t i = 0; i < cells.size(); ++i) {
            open_->cells[i] = hull(open_->cells[i], cells[i]);
        }
        doubt(obstacle);
    }

    [[nodiscard]] StatementResult result() const {
        StatementResult found{Verdict::certified, written_scope(scope_.formula()), {}, {}};
        if (witness_) {
            found.verdict = Verdict::refuted;
            found.witness = false_point_text(scope_, *witness_);
            found.counterexample.values = witness_;
            if (open_ && !is_moot(least_open_corner_)) {
                found.findings.emplace_back("it may also fail earlier: " + open_->obstacle);
            }
        } else if (open_) {
            found.verdict = Verdict::undecided;
            found.findings.push_back(
                fmt::format("open within {}: {}", scope_.text(open_->cells), open_->obstacle));
            found.findings.emplace_back("true at every other point of the scope");
        } else if (has_a_point_ != Truth::yes) {  // Even 1 < 0 holds on an empty scope.
            found.verdict = Verdict::undecided;
            found.findings.emplace_back("no point of the scope was found, so it may be empty");
        } else {
            found.findings.push_back(fmt::format(
                "true at every point, by bounds on {} of the scope", count_text(visited_, "part")));
        }
        return found;
    }

    BoxScope scope_;
    Truth has_a_point_ = Truth::unknown;
    std::map<Turn, Box> waiting_;
    std::map<Corner, int> boxes_at_;
    std::size_t added_ = 0;
    std::size_t visited_ = 0;
    double budget_;
    double spent_ = 0;
    std::string doubt_;
    std::optional<Assignment> witness_;
    std::optional<OpenPart> open_;
    Corner least_open_corner_;
};

}  // namespace

Seconds continuum_cost(const Evaluator& evaluator) {
    constexpr Seconds usual_search{0.02};
    const BoxScope scope(evaluator);
    const std::vector<Box> boxes = scope.cover();
    const std::optional<Assignment> point = scope.point_in(boxes.front());
    const Seconds parts =
        point ? scoped_cost_once(evaluator, *point, usual_comparison_digits) : Seconds{0};
    return static_cast<double>(boxes.size()) * usual_search + parts;
}

StatementResult prove_on_continuum(const Evaluator& evaluator) {
    return ContinuumSearch(evaluator).run();
}

}  // namespace fractile::internal
