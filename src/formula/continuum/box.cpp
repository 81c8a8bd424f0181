#include "formula/continuum/box.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "base/strings.hpp"
#include "numeric/decimal.hpp"

namespace fractile::internal {
namespace {

/// A long end is rounded outward.
std::string end_text(const End& end, std::string DecimalEnclosure::*outward) {
    constexpr std::size_t longest_exact_end = 15;
    constexpr Digits shown{8};
    if (!end.at) return "";
    std::string exact = fraction_text(*end.at);
    if (exact.size() <= longest_exact_end) return exact;
    return print_outward(Interval(*end.at, bits_for(shown)), shown).*outward;
}

std::string membership_text(const Range& cell, bool is_whole_variable) {
    const std::string low = end_text(cell.lower, &DecimalEnclosure::lo);
    const std::string high = end_text(cell.upper, &DecimalEnclosure::hi);
    if (cell.is_point() && low == high) return "= " + low;
    if (is_whole_variable) return fmt::format("in {}..{}", low, high);
    return fmt::format("in {}{}, {}{}", cell.lower.is_open ? '(' : '[', low.empty() ? "-inf" : low,
                       high.empty() ? "inf" : high, cell.upper.is_open ? ')' : ']');
}

}  // namespace

Integer whole_cut(const Range& cell) {
    constexpr int shortest_block = 16;
    constexpr int longest_doubled_bits = 32;
    const Integer low = numerator(cell.low());
    if (!cell.upper.at) {
        if (low > 0 && binary_digits(low) > longest_doubled_bits) return low * low;
        return std::max({low + shortest_block, 2 * low, Integer(1)});
    }
    const Integer high = numerator(cell.high());
    return low > 0 && high > 4 * low ? sqrt(low * high) : floor_of(fraction(low + high, 2)) + 1;
}

Rational far_start() {
    constexpr int farthest_tail_bits = 4096;
    return power(2, farthest_tail_bits);
}

BoxScope::BoxScope(const Evaluator& evaluator, Digits digits)
    : evaluator_(evaluator),
      formula_(evaluator.formula()),
      digits_(digits),
      whole_(evaluator.given().whole),
      in_ends_(formula_.used_by_scope()),
      used_(formula_.body().uses | in_ends_) {
    for (std::size_t i = formula_.given; i < formula_.scope.size(); ++i) {
        const Binding& binding = formula_.scope[i];
        whole_[i] = binding.kind == DomainKind::range || binding.kind == DomainKind::tail;
        const bool is_size = formula_.size_variable() == i;
        if (is_size) corner_order_.insert(corner_order_.begin(), i);
        if (whole_[i] && !is_size) corner_order_.push_back(i);
    }
    std::erase_if(corner_order_,
                  [&](std::size_t i) { return formula_.scope[i].kind == DomainKind::interval; });
}

std::vector<Box> BoxScope::cover() const {
    constexpr std::size_t most_boxes = 100'000;
    const std::size_t count = formula_.scope.size();
    std::vector<Box> boxes{
        {Cells(count), std::vector<std::size_t>(count), std::vector<int>(count)}};
    std::ranges::copy(evaluator_.given().cells, boxes.front().cells.begin());
    for (std::size_t i = 0; i < count; ++i) {
        if (formula_.scope[i].kind != DomainKind::list) continue;
        const std::size_t length = formula_.scope[i].items.size();
        if (boxes.size() * length > most_boxes) {
            throw InputError(
                fmt::format("beside an interval or a tail, lists may have {} combinations at most",
                            most_boxes));
        }
        std::vector<Box> longer;
        for (Box box : boxes) {
            for (box.items[i] = 0; box.items[i] < length; ++box.items[i]) longer.push_back(box);
        }
        boxes = std::move(longer);
    }
    std::vector<Box> fitting;
    for (Box& box : boxes) {
        if (std::optional<Fitted> fit = fitted(std::move(box))) {
            fitting.push_back(std::move(fit->box));
        }
    }
    if (fitting.empty()) throw InputError("the scope is empty: no number lies between its ends");
    return fitting;
}

BoxScope::Ends BoxScope::ends_of(const Box& box, std::size_t variable) const {
    const Binding& binding = formula_.scope[variable];
    BoxValues values(evaluator_, box.cells, whole_, digits_);
    const auto range = [&](const Expression& end) {
        return unless_undecided([&] { return values.range(end); }).value_or(std::nullopt);
    };
    if (binding.kind == DomainKind::list) {
        const std::optional<Range> item = range(binding.items[box.items[variable]]);
        return {item, item};
    }
    return {range(binding.items.front()),
            binding.kind == DomainKind::tail ? Range{} : range(binding.items.back())};
}

/// The part of the variable's cell between two ends, less what its own kind leaves out.
std::optional<Range> BoxScope::between(const Box& box, std::size_t variable, End lower,
                                       End upper) const {
    lower.is_open = lower.is_open || formula_.scope[variable].is_open_below;
    upper.is_open = upper.is_open || formula_.scope[variable].is_open_above;
    std::optional<Range> cell = intersection(box.cells[variable], {std::move(lower), {}});
    if (cell) cell = intersection(*cell, {{}, std::move(upper)});
    return cell && whole_[variable] ? whole_numbers_in(*cell) : cell;
}

std::optional<BoxScope::Fitted> BoxScope::fitted(Box box) const {
    for (std::size_t i = formula_.given; i < box.cells.size(); ++i) {
        const auto [from, to] = ends_of(box, i);
        if (!from || !to) return Fitted{std::move(box), false};
        std::optional<Range> cell = between(box, i, from->lower, to->upper);
        if (!cell) return std::nullopt;
        box.cells[i] = std::move(*cell);
    }
    return Fitted{std::move(box), true};
}

void BoxScope::require_defined_ends(const Box& box) const {
    const BoxValues values(evaluator_, box.cells, whole_, digits_);
    for (const Binding& binding : formula_.scope) {
        for (const Expression& item : binding.items) {
            if (values.varies(item)) continue;
            unless_undecided([&] { return evaluator_.number(item, values.fixed_values()); });
        }
    }
}

std::vector<std::size_t> BoxScope::open_variables(const Box& box) const {
    std::vector<std::size_t> open;
    for (std::size_t i = formula_.given; i < box.cells.size(); ++i) {
        if (used_[i] && !box.cells[i].is_point()) open.push_back(i);
    }
    return open;
}

bool BoxScope::is_free(const Box& box, std::size_t variable) const {
    if (in_ends_[variable]) return false;
    const auto [from, to] = ends_of(box, variable);
    const Range& cell = box.cells[variable];
    if (!from || !to || !from->upper.at || !cell.is_at_least(from->high())) return false;
    return formula_.scope[variable].kind == DomainKind::tail ||
           (to->lower.at && cell.is_at_most(to->low()));
}

bool BoxScope::can_cut(const Box& box, std::size_t variable) const {
    const Range& cell = box.cells[variable];
    const DomainKind kind = formula_.scope[variable].kind;
    if (kind == DomainKind::list) return false;
    if (kind != DomainKind::tail || cell.upper.at) return cell.is_bounded();
    return cell.lower.at && cell.low() < far_start();
}

std::vector<Range> BoxScope::cut_real(const Box& box, const Range& cell, ClosedEnds ends) const {
    const std::vector<std::size_t> open = open_variables(box);
    if (ends == ClosedEnds::take_off &&
        std::ranges::none_of(open, [&](std::size_t i) { return whole_[i]; })) {
        if (!cell.lower.is_open) {
            return {Range::point(cell.low()), {open_end(cell.low()), cell.upper}};
        }
        if (!cell.upper.is_open) {
            return {Range::point(cell.high()), {cell.lower, open_end(cell.high())}};
        }
    }
    const Rational middle = simple_point(cell);
    return {{cell.lower, closed_end(middle)}, {open_end(middle), cell.upper}};
}

std::vector<Box> BoxScope::cut(const Box& box, std::size_t variable, ClosedEnds ends) const {
    const Range& cell = box.cells[variable];
    std::vector<Range> parts;
    if (whole_[variable]) {
        const Integer first = whole_cut(cell);
        parts = {{cell.lower, closed_end(first - 1)}, {closed_end(first), cell.upper}};
    } else {
        parts = cut_real(box, cell, ends);
    }
    std::vector<Box> boxes(parts.size(), box);
    for (std::size_t i = 0; i < parts.size(); ++i) {
        boxes[i].cells[variable] = std::move(parts[i]);
        ++boxes[i].cuts[variable];
    }
    return boxes;
}

Box BoxScope::pinned(Box box, std::size_t variable) const {
    Range& cell = box.cells[variable];
    if (whole_[variable] ? cell.lower.at.has_value() : cell.is_bounded()) {
        cell = Range::point(whole_[variable] ? cell.low() : simple_point(cell));
    }
    return box;
}

std::optional<Cells> BoxScope::pinned_inside(Box box) const {
    for (std::size_t i = formula_.given; i < box.cells.size(); ++i) {
        const auto [from, to] = ends_of(box, i);
        if (!from || !to || !from->upper.at) return std::nullopt;
        if (formula_.scope[i].kind == DomainKind::list && !from->is_point()) {
            box.cells[i] = *from;
            continue;
        }
        const bool is_tail = formula_.scope[i].kind == DomainKind::tail;
        if (!is_tail && !to->lower.at) return std::nullopt;
        std::optional<Range> sure =
            between(box, i, closed_end(from->high()), is_tail ? End{} : closed_end(to->low()));
        if (!sure) return std::nullopt;
        box.cells[i] = std::move(*sure);
        box = pinned(std::move(box), i);
    }
    return std::move(box.cells);
}

std::optional<Assignment> BoxScope::point_in(Box box) const {
    const std::optional<Cells> cells = pinned_inside(std::move(box));
    if (!cells || !std::ranges::all_of(*cells, &Range::is_point)) return std::nullopt;
    Assignment point;
    point.reserve(cells->size());
    for (const Range& cell : *cells) point.push_back(cell.low());
    return point;
}

/// Cuts the variables that ends depend on, breadth first, until a point turns up or no box is left.
Truth BoxScope::has_a_point(std::vector<Box> boxes) const {
    constexpr std::size_t most_added_boxes = 4096;
    constexpr int most_cuts_for_a_point = 40;  // A tail's start is squared at each of the last.
    const std::size_t most = boxes.size() + most_added_boxes;
    Truth found = Truth::no;
    for (std::size_t next = 0; next < boxes.size(); ++next) {
        const std::optional<Fitted> fit = fitted(std::move(boxes[next]));
        if (!fit) continue;
        const Box& box = fit->box;
        if (pinned_inside(box)) return Truth::yes;
        std::vector<std::size_t> choices = open_variables(box);
        std::erase_if(choices, [&](std::size_t i) { return !in_ends_[i] || !can_cut(box, i); });
        const auto cuts = [&](std::size_t i) { return box.cuts[i]; };
        const auto least_cut = std::ranges::min_element(choices, {}, cuts);
        if (choices.empty() || cuts(*least_cut) >= most_cuts_for_a_point || boxes.size() >= most) {
            found = Truth::unknown;
        } else {
            std::ranges::move(cut(box, *least_cut), std::back_inserter(boxes));
        }
    }
    return found;
}

std::vector<Rational> BoxScope::corner(const Cells& cells) const {
    std::vector<Rational> least;
    for (const std::size_t i : corner_order_) {
        if (!cells[i].lower.at) break;
        least.push_back(cells[i].low());
    }
    return least;
}

std::vector<Rational> BoxScope::corner(const Assignment& point) const {
    std::vector<Rational> least;
    least.reserve(corner_order_.size());
    for (const std::size_t i : corner_order_) least.push_back(point[i]);
    return least;
}

std::string BoxScope::text(const Cells& cells) const {
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (!evaluator_.matters(i)) continue;
        parts.push_back(formula_.scope[i].name + ' ' + membership_text(cells[i], whole_[i]));
    }
    return joined(parts, ", ");
}

}  // namespace fractile::internal
