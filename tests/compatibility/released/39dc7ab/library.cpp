#include <fractile/fractile.hpp>
#include <iostream>

int main() {
    const fractile::Enclosure value = fractile::evaluate("regret(0.9, 20, quantile(linear))", {5});
    const fractile::Proof holds = fractile::prove("for n in 21..30: regret(0.9, n) <= 25%");
    const fractile::Proof fails = fractile::prove("for n in 20..30: regret(0.9, n) <= 25%");
    std::cout << value.lo.substr(0, 6) << ' ' << (holds.verdict == fractile::Verdict::certified)
              << ' ' << holds.scope << ' ' << holds.findings.empty() << ' '
              << fails.witness.value_or("").substr(0, 7) << '\n';
}
