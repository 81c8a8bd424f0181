#include "formula/index_term.hpp"

#include <algorithm>
#include <map>

#include "base/strings.hpp"
#include "certificate/index/folds.hpp"
#include "certificate/index/tail.hpp"
#include "certificate/index/words.hpp"
#include "formula/cases.hpp"
#include "formula/value/elementary.hpp"
#include "quantity/index_term.hpp"

namespace fractile::internal {
namespace {

/// The checker tries an interval as a whole, which loses much where the variable occurs twice.
constexpr int interval_pieces = 64;

std::optional<std::string_view> index_operator(Operation operation) {
    using enum Operation;
    static const std::map<Operation, std::string_view> operators{
        {add, "+"},          {subtract, "-"},      {multiply, "*"},
        {divide, "/"},       {power, "^"},         {sqrt, "sqrt"},
        {exp, "exp"},        {log, "log"},         {abs, "abs"},
        {min, "min"},        {max, "max"},         {floor, "floor"},
        {ceil, "ceil"},      {less, "<"},          {normal_cdf, "normal-cdf"},
        {at_most, "<="},     {greater, ">"},       {binomial_tail, "binomial-tail"},
        {at_least, ">="},    {equal, "="},         {conjunction, "and"},
        {disjunction, "or"}, {negation, "not"},    {rank, "rank"},
        {mix, "mix"},        {blend, "blend"},     {bernoulli, "bernoulli"},
        {choose, "choose"},  {infimum, "minimum"}, {supremum, "maximum"},
        {mean, "mean"},      {all, "all"},         {exists, "all"}};
    const auto found = operators.find(operation);
    return found == operators.end() ? std::nullopt : std::optional(found->second);
}

/// A part with a scope counts twice, since its body is evaluated more than once.
std::size_t occurrences(const Expression& expression, std::size_t variable) {
    if (expression.inner) return expression.uses[variable] ? 2 : 0;
    if (expression.operation == Operation::variable) return expression.variable == variable ? 1 : 0;
    std::size_t count = 0;
    for (const Expression& operand : expression.operands) count += occurrences(operand, variable);
    return count;
}

class IndexTranslator {
public:
    /// `values` has a value for every variable, which then stands in its place, or for none.
    explicit IndexTranslator(const Evaluator& evaluator, Assignment values = {})
        : evaluator_(evaluator), formula_(evaluator.formula()), values_(std::move(values)) {
        for (std::size_t i = 0; i < values_.size(); ++i) fixed_.set(i);
        values_.resize(formula_.scope.size());
    }

    [[nodiscard]] Term term(const Expression& expression) const {
        switch (expression.operation) {
            case Operation::number:
                return expression.number;
            case Operation::variable:
                if (fixed_[expression.variable]) return values_[expression.variable];
                return variable(expression.variable);
            case Operation::pi:
                return Term::word("pi");
            case Operation::negate:
                return {"-", {0, term(expression.operands.front())}};
            case Operation::quantity:
                return call(expression);
            default:
                if (expression.inner) return scoped(expression);
                return {operator_of(expression), terms(expression.operands)};
        }
    }

    [[nodiscard]] Term at_witness(const Expression& statement, const Assignment& values) const {
        Term truth = term(statement);
        for (std::size_t i = values.size(); i-- > 0;) {
            const Binding& binding = formula_.scope[i];
            truth = Term(
                "all", {Term::word(binding.name), Term("at", {values[i], scope(binding)}), truth});
        }
        return truth;
    }

    [[nodiscard]] ClaimFormula everywhere(const Expression& statement) const {
        ClaimFormula claim{term(statement)};
        for (std::size_t i = formula_.scope.size(); i-- > 0;) {
            const Binding& binding = formula_.scope[i];
            if (binding.kind == DomainKind::tail) {
                claim.formula =
                    tail_as_sample_sizes(claim.formula, binding.name, scope(binding)[0]);
                claim.reading = "A bound holds for all " + binding.name +
                                " from a size on if the "
                                "number of samples that it needs is at most that size.";
                continue;
            }
            const bool is_interval = binding.kind == DomainKind::interval;
            if (is_interval) require_only_saa_fractile(i);
            if (is_interval && claim.reading.empty() && occurrences(statement, i) > 1) {
                claim = in_pieces(binding, claim.formula);
            } else {
                claim.formula =
                    Term("all", {Term::word(binding.name), scope(binding), claim.formula});
            }
        }
        return claim;
    }

private:
    [[nodiscard]] bool is_open(const Expression& part) const { return (part.uses & ~fixed_).any(); }

    [[noreturn]] void refuse(const Expression& part) const {
        throw Uncertifiable("the checker has no rule for " +
                            in_quotes(formula_.text_of(part.span)));
    }

    [[nodiscard]] std::string_view operator_of(const Expression& expression) const {
        if (const auto name = index_operator(expression.operation)) return *name;
        refuse(expression);
    }

    [[nodiscard]] Term variable(std::size_t place) const {
        return Term::word(formula_.scope[place].name);
    }

    [[nodiscard]] Term scoped(const Expression& part) const {
        const Evaluator inner = evaluator_.inside(part, values_);
        IndexTranslator within(inner, values_);
        within.fixed_ = fixed_ & part.uses;
        if (part.operation == Operation::first) return within.least_up_to(greatest_value(part));
        if (!inner.formula().is_finite()) refuse(part);
        within.fix_lone_items();
        const Term body = within.term(inner.formula().body());
        if (part.operation == Operation::sum) return within.sum_of(body);
        if (part.operation == Operation::mean) return within.mean_of(body);
        const Term whole = within.folded(operator_of(part), body, inner.formula().scope.size());
        return part.operation == Operation::exists ? Term("not", {whole}) : whole;
    }

    /// A variable whose list is one number gives way to that number.
    void fix_lone_items() {
        for (std::size_t i = formula_.given; i < formula_.scope.size(); ++i) {
            const Binding& binding = formula_.scope[i];
            if (binding.kind != DomainKind::list || binding.items.size() > 1) continue;
            fixed_[i] = binding.items.front().operation == Operation::number;
            values_[i] = binding.items.front().number;
        }
    }

    /// `(OP V SCOPE ...)` around the body, for each own variable before `end` that is not fixed.
    [[nodiscard]] Term folded(std::string_view op, Term body, std::size_t end) const {
        for (std::size_t i = end; i-- > formula_.given;) {
            if (!fixed_[i]) body = Term(op, {variable(i), scope(formula_.scope[i]), body});
        }
        return body;
    }

    [[nodiscard]] Term sum_of(Term body) const {
        for (std::size_t i = formula_.scope.size(); i-- > formula_.given;) {
            if (!fixed_[i]) body = sum_term(variable(i), scope(formula_.scope[i]), body);
        }
        return body;
    }

    /// A mean of means is right only if the inner scopes are equally long.
    [[nodiscard]] Term mean_of(const Term& body) const {
        if (((formula_.used_by_scope() & ~fixed_) >> formula_.given).any()) {
            return {"/", {sum_of(body), sum_of(1)}};
        }
        const std::size_t last = formula_.scope.size() - 1;
        const Term sizes = scope(formula_.scope[last]);
        // One certificate gives the share for one q and a whole range of sizes.
        if (body.name() == "rank-share" && body.is_list() && sizes.name() == "range" &&
            occurrences(formula_.body(), last) == 1 && body[1].name() == variable(last).name() &&
            !body[1].is_list()) {
            return folded("mean", {body.name(), {body[0], sizes[0], sizes[1], body[3]}}, last);
        }
        return folded("mean", body, last + 1);
    }

    [[nodiscard]] Term least_up_to(const Integer& last) const {
        const std::size_t place = formula_.given;
        const Term members = scope(formula_.scope[place]);
        Term end = Rational(last);
        if (members.name() == "range") end = Term("min", {end, members[1]});
        return first_term(variable(place), {"range", {members[0], end}}, term(formula_.body()));
    }

    /// How far the checker has to look for `first`, at any case of this formula.
    [[nodiscard]] Integer greatest_value(const Expression& first) const {
        if (!is_open(first)) return proved_floor(evaluator_.number(first, values_));
        if (!formula_.is_finite() || (evaluator_.given().used & ~fixed_).any()) refuse(first);
        const FormulaCases cases(evaluator_);
        const auto at = [&](std::size_t i) {
            return proved_floor(evaluator_.number(first, cases[i]));
        };
        Integer greatest = at(0);
        for (std::size_t i = 1; i < cases.size(); ++i) greatest = std::max(greatest, at(i));
        return greatest;
    }

    [[nodiscard]] std::vector<Term> terms(const std::vector<Expression>& expressions) const {
        std::vector<Term> all;
        all.reserve(expressions.size());
        for (const Expression& expression : expressions) all.push_back(term(expression));
        return all;
    }

    [[nodiscard]] Term scope(const Binding& binding) const {
        std::vector<Term> items = terms(binding.items);
        if (binding.kind == DomainKind::list) return {"list", std::move(items)};
        if (binding.kind == DomainKind::interval) return {"between", std::move(items)};
        for (std::size_t end = 0; end < items.size(); ++end) {
            if (items[end].is_number() && is_whole(items[end].number())) continue;
            items[end] = Term(end == 0 ? "ceil" : "floor", {items[end]});
        }
        return {binding.kind == DomainKind::range ? "range" : "from", std::move(items)};
    }

    [[nodiscard]] ClaimFormula in_pieces(const Binding& binding, const Term& truth) const {
        std::string counter = "piece";
        while (std::ranges::count(formula_.scope, counter, &Binding::name) > 0) counter += '_';
        return {parse_term(R"((all i (range 1 m)
                                (all x (between (+ a (* (- b a) (/ (- i 1) m)))
                                                (+ a (* (- b a) (/ i m))))
                                     truth)))",
                           {{"i", Term::word(counter)},
                            {"m", interval_pieces},
                            {"x", Term::word(binding.name)},
                            {"a", term(binding.items.at(0))},
                            {"b", term(binding.items.at(1))},
                            {"truth", truth}}),
                "The interval of " + binding.name + " is cut into equal pieces."};
    }

    void require_only_saa_fractile(std::size_t variable) const {
        for (const Expression* each : formula_.calls()) {
            if (!each->uses[variable]) continue;
            const Term translated = call(*each);
            const bool is_covered =
                translated.name() == "regret" && translated.operands().size() == 3 &&
                translated[2].name() == "saa" && !each->operands[1].uses[variable];
            if (is_covered) continue;
            throw Uncertifiable(
                "over an interval, certificates cover only an upper bound on SAA's worst case, as "
                "q varies");
        }
    }

    [[nodiscard]] Term policy(const Expression& given, const OperandTerms& operands) const {
        if (is_open(given)) return term(given);
        return policy_term(evaluator_.policy(given, values_), operands.q, operands.n);
    }

    [[nodiscard]] Term demand(const Expression& given, const Quantity& quantity) const {
        const bool takes_mean = std::ranges::count(quantity.parameters.all(), Parameter::mu) > 0;
        if (given.operation == Operation::bernoulli && takes_mean) return term(given);
        if (given.operation == Operation::bernoulli) return as_fixed_demand(term(given));
        require_demand_family(given.word);
        if (given.distribution || (given.operation == Operation::demand_atoms && !is_open(given))) {
            return demand_term(*evaluator_.demand(given, values_));  // In rising order.
        }
        return {given.word, terms(given.operands)};
    }

    [[nodiscard]] Term call(const Expression& expression) const {
        const auto given = [&](Parameter parameter) { return expression.argument(parameter); };
        OperandTerms operands;
        if (const Expression* q = given(Parameter::q)) operands.q = term(*q);
        if (const Expression* n = given(Parameter::n)) operands.n = term(*n);
        if (const Expression* target = given(Parameter::target)) operands.target = term(*target);
        if (const Expression* bad = given(Parameter::epsilon)) operands.target = term(*bad);
        if (const Expression* sure = given(Parameter::confidence)) {
            operands.confidence = term(*sure);
        }
        if (const Expression* offset = given(Parameter::offset)) operands.offset = term(*offset);
        if (const Expression* rule = given(Parameter::rule)) operands.rule = Term::word(rule->word);
        if (const Expression* how = given(Parameter::policy)) {
            operands.policy = policy(*how, operands);
        }
        if (const Expression* against = given(Parameter::demand)) {
            operands.demand = demand(*against, *expression.quantity);
        }
        return quantity_term(*expression.quantity, operands);
    }

    const Evaluator& evaluator_;
    const Formula& formula_;
    /// The value of each variable that is fixed.
    Assignment values_;
    Variables fixed_;
};

/// Adds what a referee needs to read the parts that the index spells in another way.
ClaimFormula with_own_readings(ClaimFormula claim, const Formula& formula) {
    bool has_first = false;
    formula.for_each_formula([&](const Formula& each) {
        const std::vector<const Expression*> parts = each.scoped_parts();
        has_first |= std::ranges::count(parts, Operation::first, &Expression::operation) > 0;
    });
    std::vector<std::string_view> readings{claim.reading};
    if (has_first) readings.push_back(reading_of_first);
    if (std::ranges::any_of(formula.scope, [](const Binding& binding) {
            return binding.is_open_below || binding.is_open_above;
        })) {
        readings.emplace_back("An interval has its ends here, though the claim leaves one out.");
    }
    std::erase(readings, "");
    return {std::move(claim.formula), joined(readings, " ")};
}

}  // namespace

Term index_term_at(const Evaluator& evaluator, const Expression& column, const Assignment& values) {
    return IndexTranslator(evaluator, values).term(column);
}

ClaimFormula index_formula(const Evaluator& evaluator, const std::optional<Assignment>& witness) {
    const Formula& formula = evaluator.formula();
    const Expression& value = formula.columns.front().value;
    const IndexTranslator translator(evaluator);
    if (!value.is_statement()) return with_own_readings({translator.term(value)}, formula);
    return with_own_readings(witness ? ClaimFormula{translator.at_witness(value, *witness)}
                                     : translator.everywhere(value),
                             formula);
}

}  // namespace fractile::internal
