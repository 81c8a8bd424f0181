#include "manuscript/mark_claim.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"
#include "claims/typed_keys.hpp"
#include "formula/proof.hpp"
#include "numeric/parse.hpp"
#include "typed/blank.hpp"

namespace fractile::internal {
namespace {

using Exponents = std::set<std::int64_t>;

/// For 100, 1e-3, 10^3 or 10^-3.
std::optional<std::int64_t> literal_exponent(const Expression& x) {
    if (x.operation == Operation::number) return exponent_of_ten(x.number);
    if (x.operation != Operation::power || literal_exponent(x.operands[0]) != 1) return {};
    const bool is_negated = x.operands[1].operation == Operation::negate;
    const Expression& raised = is_negated ? x.operands[1].operands[0] : x.operands[1];
    if (raised.operation != Operation::number || denominator(raised.number) != 1 ||
        abs(raised.number) > max_number_exponent) {
        return {};
    }
    return numerator(raised.number).convert_to<std::int64_t>() * (is_negated ? -1 : 1);
}

/// The powers of ten by which the formula's author may have scaled it: the products of any of its
/// literal factors. 0, for no factor, is always among them.
Exponents scale_exponents(const Expression& x) {
    constexpr std::size_t most_exponents = 100;
    if (const auto exponent = literal_exponent(x)) return {0, *exponent};
    Exponents all{0};
    if (x.operation == Operation::multiply || x.operation == Operation::divide) {
        const Exponents right = scale_exponents(x.operands[1]);
        for (const std::int64_t first : scale_exponents(x.operands[0])) {
            for (const std::int64_t second : right) {
                if (all.size() == most_exponents) return all;
                all.insert(x.operation == Operation::divide ? first - second : first + second);
            }
        }
    } else if (x.operation != Operation::quantity && x.operation != Operation::power) {
        for (const Expression& operand : x.operands) all.merge(scale_exponents(operand));
    }
    return all;
}

[[noreturn]] void refuse_scale(const TrailingScale& scale) {
    const bool is_percent = scale.text == "%";
    const std::string factor = scale.exponent ? fmt::format("10^{}", -*scale.exponent) : "10^N";
    throw InputError(fmt::format(
        "{} stands just after this mark, where it is not checked; move it inside, or start the "
        "formula with {} *",
        is_percent ? "a percent sign" : "a power of ten", is_percent ? "100" : factor));
}

SideReading side_reading(const Neighbours& neighbours, const Expression& value) {
    if (neighbours.joined) {
        throw InputError(fmt::format(
            "with the text that touches it, this number reads {}; move all of it inside the mark, "
            "or set the two apart",
            in_quotes(*neighbours.joined)));
    }
    const Exponents factors = scale_exponents(value);
    SideReading side{.relation = neighbours.relation, .is_in_percent = factors.contains(2)};
    if (const std::optional<TrailingScale>& scale = neighbours.scale) {
        if (scale->exponent ? factors.contains(-*scale->exponent) : factors.size() > 1) return side;
        if (!scale->is_word) refuse_scale(*scale);
        side.scale = scale;
    }
    return side;
}

}  // namespace

MarkClaim claim_of_mark(const Mark& mark, const std::string& id, SurroundingsFinder& finder) {
    const std::string place = mark.place();
    Settings keys(place + ": the mark needs a ");
    keys.set({"id", id, place});
    keys.set({"where", place, place});
    keys.set({"formula", mark.formula, place});
    if (!mark.option.empty()) keys.set({"relation", mark.option, place});
    const Formula formula = parse_formula(mark.formula);
    const Expression& value = formula.columns.front().value;
    if (mark.kind != MarkKind::number) {
        if (!value.is_statement() && formula.scope.empty()) {
            throw InputError(
                "this formula is a number, but the mark prints none to compare it with");
        }
        return {make_typed_claim(keys, place)};
    }
    if (value.is_statement()) {
        throw InputError(
            "this formula is a statement, which has no number; write \\certifiedclaim{FORMULA}, "
            "or in Markdown []{fractile=\"FORMULA\"}");
    }
    const std::string typed = formula_on_one_line(with_one_for_blank(mark.typed));
    keys.set({"printed", typed, place});
    Claim claim = make_typed_claim(keys, place);
    const Surroundings around = finder.around(*mark.file, {mark.offset, mark.end});
    return {std::move(claim), side_reading(neighbours_of(typed, around), value)};
}

}  // namespace fractile::internal
