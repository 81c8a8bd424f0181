#include "certificate/index/facts.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/parallel.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t most_formula_files = 100'000;

}  // namespace

KnownBounds FormulaFacts::look_up(const Term& key) {
    const auto [entry, is_new] = known_.try_emplace(key.text());
    if (known_.size() > most_formula_files) {
        throw Uncertifiable(fmt::format("it takes more than {} certificates", most_formula_files));
    }
    if (is_new) wanted_.push_back(key);
    return entry->second;
}

bool FormulaFacts::certify_wanted() {
    if (wanted_.empty()) return false;
    // The files for statements go first, since they may give some of the quantities too.
    Orders by_file;
    order_statements(by_file);
    if (by_file.empty()) order_quantities(by_file);
    std::vector<const Order*> orders;
    for (const auto& [file, order] : by_file) orders.push_back(&order);
    const std::vector<Attempt> attempts = parallel_map(orders.size(), [&](std::size_t i) {
        const auto& [source, served] = *orders[i];
        CertificateGoal goal = goal_;
        const auto& [key, fact] = served.front();
        if (key != formula_ || fact != stated_value) goal.printed.reset();
        return store_.get(source, goal);
    });
    for (std::size_t i = 0; i < orders.size(); ++i) take(*orders[i], attempts[i]);
    return true;
}

FileCosts FormulaFacts::forecast_wanted() {
    Orders by_file;
    order_statements(by_file);
    order_quantities(by_file);
    FileCosts costs;
    for (const auto& [file, order] : by_file) {
        costs.emplace(file, order.source.cost(goal_.digits));
    }
    return costs;
}

void FormulaFacts::order_quantities(Orders& orders) {
    for (const Term& key : std::exchange(wanted_, {})) {
        if (known_.at(key.text())) continue;
        note_gap(gap_from([&] {
            const FactSource source = source_of(key);
            Order& order = orders.try_emplace(source.file, Order{source, {}}).first->second;
            order.served.emplace_back(key.text(), source.fact);
        }));
    }
}

/// One certificate serves each run of consecutive sizes.
void FormulaFacts::order_statements(Orders& orders) {
    std::map<std::pair<std::string, Rational>, std::map<std::int64_t, std::string>> groups;
    for (const Term& key : wanted_) {
        if (!is_statement_key(key)) continue;
        note_gap(gap_from([&] {
            const auto [name, problem] = statement_in(key);
            groups[{name, problem.q.value()}][problem.n.value] = key.text();
        }));
    }
    std::erase_if(wanted_, is_statement_key);
    for (const auto& [group, keys] : groups) {
        for (const auto& [first, first_key] : keys) {
            if (keys.contains(first - 1)) continue;
            std::int64_t last = first;
            while (keys.contains(last + 1)) ++last;
            const FactSource source = source_of_statement(group.first, Fractile(group.second),
                                                          {SampleSize{first}, SampleSize{last}});
            Order& order = orders.try_emplace(source.file, Order{source, {}}).first->second;
            for (std::int64_t n = first; n <= last; ++n) order.served.emplace_back(keys.at(n), "");
        }
    }
}

void FormulaFacts::take(const Order& order, const Attempt& attempt) {
    note_gap(attempt.gap);
    if (!attempt.certificate) return;
    const auto& facts = attempt.certificate->facts;
    for (const auto& [key, name] : order.served) {
        if (!name.empty() && !facts.contains(name)) {
            note_gap("no certificate gives " + key);
            continue;
        }
        known_[key] = name.empty() ? ValueBounds{1, 1} : facts.at(name);
        files_[attempt.certificate->name] = attempt.certificate;
    }
    for (const auto& [key, bounds] : attempt.certificate->keyed_facts) {
        const auto entry = known_.find(key);
        if (entry != known_.end() && !entry->second) entry->second = bounds;
    }
}

/// The checker pays for every fact of a file, and for each character of its key. One key may bring
/// in all the facts of a saddle point.
std::int64_t FormulaFacts::reading_work() const {
    WorkMeter meter;
    for (const auto& [key, bounds] : known_) {
        meter.operate(bounds ? length_of(*bounds) : 0);
        meter.spend(static_cast<std::int64_t>(key.size()));
    }
    constexpr std::int64_t facts_of_a_saddle_point = 14;
    std::int64_t work = facts_of_a_saddle_point * meter.work();
    for (const auto& [name, certificate] : files_) work += certificate->long_facts_work;
    return work;
}

void FormulaFacts::note_gap(const std::string& gap) {
    if (gap_.empty()) gap_ = gap;
}

std::vector<SharedCertificate> FormulaFacts::files() const {
    std::vector<SharedCertificate> files;
    files.reserve(files_.size());
    for (const auto& [name, certificate] : files_) files.push_back(certificate);
    return files;
}

}  // namespace fractile::internal
