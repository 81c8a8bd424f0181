#include "model/verdict.hpp"

#include "base/errors.hpp"
#include "base/strings.hpp"

namespace fractile::internal {

std::string_view verdict_text(Verdict verdict) {
    switch (verdict) {
        case Verdict::certified:
            return "certified";
        case Verdict::refuted:
            return "refuted";
        case Verdict::spot_checked:
            return "spot-checked";
        case Verdict::undecided:
            break;
    }
    return "undecided";
}

Verdict parse_verdict(std::string_view text) {
    for (const Verdict verdict :
         {Verdict::certified, Verdict::refuted, Verdict::undecided, Verdict::spot_checked}) {
        if (trimmed(text) == verdict_text(verdict)) return verdict;
    }
    throw InputError("unknown verdict " + in_quotes(text) +
                     " (write certified, refuted, undecided or spot-checked)");
}

}  // namespace fractile::internal
