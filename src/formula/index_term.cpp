#include "formula/index_term.hpp"

#include <algorithm>
#include <map>

#include "certificate/index/tail.hpp"
#include "certificate/index/words.hpp"
#include "quantity/index_term.hpp"

namespace fractile::internal {
namespace {

/// The checker tries an interval as a whole, which loses much where the variable occurs twice.
constexpr int interval_pieces = 64;

std::string_view index_operator(Operation operation) {
    using enum Operation;
    static const std::map<Operation, std::string_view> operators{
        {add, "+"},          {subtract, "-"},   {multiply, "*"},
        {divide, "/"},       {power, "^"},      {sqrt, "sqrt"},
        {exp, "exp"},        {log, "log"},      {abs, "abs"},
        {min, "min"},        {max, "max"},      {floor, "floor"},
        {ceil, "ceil"},      {less, "<"},       {normal_cdf, "normal-cdf"},
        {at_most, "<="},     {greater, ">"},    {binomial_tail, "binomial-tail"},
        {at_least, ">="},    {equal, "="},      {conjunction, "and"},
        {disjunction, "or"}, {negation, "not"}, {rank, "rank"},
        {mix, "mix"},        {blend, "blend"},  {bernoulli, "bernoulli"}};
    return operators.at(operation);
}

std::size_t occurrences(const Expression& expression, std::size_t variable) {
    if (expression.operation == Operation::variable) return expression.variable == variable ? 1 : 0;
    std::size_t count = 0;
    for (const Expression& operand : expression.operands) count += occurrences(operand, variable);
    return count;
}

class IndexTranslator {
public:
    /// `fixed` has a value for every variable, which then stands in its place, or for none.
    explicit IndexTranslator(const Evaluator& evaluator, Assignment fixed = {})
        : evaluator_(evaluator), formula_(evaluator.formula()), fixed_(std::move(fixed)) {}

    [[nodiscard]] Term term(const Expression& expression) const {
        switch (expression.operation) {
            case Operation::number:
                return expression.number;
            case Operation::variable:
                if (!fixed_.empty()) return fixed_[expression.variable];
                return Term::word(formula_.scope[expression.variable].name);
            case Operation::pi:
                return Term::word("pi");
            case Operation::negate:
                return {"-", {0, term(expression.operands.front())}};
            case Operation::quantity:
                return call(expression);
            default:
                return {index_operator(expression.operation), terms(expression.operands)};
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
    [[nodiscard]] bool is_open(const Expression& part) const {
        return part.uses.any() && fixed_.empty();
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
        return policy_term(evaluator_.policy(given, fixed_), operands.q, operands.n);
    }

    [[nodiscard]] Term demand(const Expression& given, const Quantity& quantity) const {
        const bool takes_mean = std::ranges::count(quantity.parameters.all(), Parameter::mu) > 0;
        if (given.operation == Operation::bernoulli && takes_mean) return term(given);
        if (given.operation == Operation::bernoulli) return as_fixed_demand(term(given));
        require_demand_family(given.word);
        if (given.operation == Operation::demand_atoms && !is_open(given)) {
            return demand_term(*evaluator_.demand(given, fixed_));  // In rising order.
        }
        return {given.word, terms(given.operands)};
    }

    [[nodiscard]] Term call(const Expression& expression) const {
        const auto given = [&](Parameter parameter) { return expression.argument(parameter); };
        OperandTerms operands;
        if (const Expression* q = given(Parameter::q)) operands.q = term(*q);
        if (const Expression* n = given(Parameter::n)) operands.n = term(*n);
        if (const Expression* target = given(Parameter::target)) operands.target = term(*target);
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
    Assignment fixed_;
};

}  // namespace

Term index_term_at(const Evaluator& evaluator, const Expression& column, const Assignment& values) {
    return IndexTranslator(evaluator, values).term(column);
}

ClaimFormula index_formula(const Evaluator& evaluator, const std::optional<Assignment>& witness) {
    const Formula& formula = evaluator.formula();
    const Expression& value = formula.columns.front().value;
    const IndexTranslator translator(evaluator);
    if (!value.is_statement()) return {translator.term(value)};
    if (witness) return {translator.at_witness(value, *witness)};
    return translator.everywhere(value);
}

}  // namespace fractile::internal
