// The theorems that bounds over intervals and tails draw on, so that a verdict can name them.
#pragma once

#include <initializer_list>
#include <string>

namespace fractile::internal {

enum class Theorem {
    bernoulli_is_worst,
    minimax_is_best,
    remark_on_k,
    zubkov_serov,
    chernoff,
    chance_formula
};

class Theorems {
public:
    Theorems(std::initializer_list<Theorem> theorems = {}) {
        for (const Theorem theorem : theorems) members_ |= 1U << static_cast<unsigned>(theorem);
    }

    Theorems& operator|=(Theorems more) {
        members_ |= more.members_;
        return *this;
    }

    /// Their names, with semicolons between them. Empty if there are none.
    [[nodiscard]] std::string text() const;

private:
    unsigned members_ = 0;
};

}  // namespace fractile::internal
