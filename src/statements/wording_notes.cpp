#include "statements/wording_notes.hpp"

namespace fractile::internal {
namespace {

constexpr ErratumKind wording_note = ErratumKind::wording;

std::vector<WordingNote> notes_on_the_text() {
    return {
        {{wording_note, "Theorem 1 and Lemma A-2",
          "The closed form of the regret holds on $(0, 1)$, not on all of $[0, 1]$.",
          "the closed form of the regret on all of $[0, 1]$", "on $(0, 1)$",
          "At the two ends it is 0/0, and footnote 1 gives the regret 0."},
         "fractile prove lemma-a2"},
        {{wording_note, "Section 3.1, after Theorem 1",
          "The worst case is said to be “achieved at a Bernoulli distribution”, but it may only be "
          "approached.",
          "a worst case that “is achieved at a Bernoulli distribution”", "achieved or approached",
          "The theorem itself speaks of a supremum. For SAA at $q = 0.9$ and $n = 9$ that is only "
          "a limit."},
         "fractile regret --q 0.9 --n 9"},
        {{wording_note, "Section 3.2.1", "“Less than 71 samples” should be “at most 71”.",
          "“less than 71 samples”", "at most 71", "Table 2 has exactly 71 at $q = 0.9$."},
         "fractile samples --q 0.9 --target 10%"},
        {{wording_note, "Section 4.1, before (11)",
          "The worst case of a mixture is derived in Theorem 1, not in Theorem 3.",
          "the worst case of a mixture as “derived in Theorem 3”", "derived in Theorem 1", ""},
         "fractile prove theorem-1"},
        {{wording_note, "Section 4.3, twice",
          "The upper bound that is meant is in Section 4.2, not in Section 4.1.",
          "the upper bound of “Section 4.1”", "that of Section 4.2", ""},
         "fractile prove theorem-4"}};
}

std::vector<WordingNote> notes_on_the_appendices() {
    return {
        {{wording_note, "Proof of Proposition 2, (B-6)",
          "The interval $[1 - q, q]$ should be $[1 - q, 1]$.", "a supremum over $[1 - q, q]$",
          "one over $[1 - q, 1]$", ""},
         "fractile prove proposition-2"},
        {{wording_note, "Proof of Theorem 5, last display",
          "The minimax regret lacks its factor $sqrt(n)$.", "limits of the minimax regret",
          "limits of $sqrt(n)$ times that regret", ""},
         "fractile prove theorem-5"},
        {{wording_note, "Proof of Lemma B-1, step (b)",
          "The cost at a negative order is higher than at 0, not lower.",
          "a cost that is lower at a negative order than at 0", "higher",
          "The proof shows this a few lines earlier."},
         "fractile prove lemma-b1"},
        {{wording_note, "Proof of Lemma B-2",
          "“By iterating this process” should say that the conclusion is reached in the limit.",
          "a conclusion that is reached “By iterating this process”", "reached in the limit",
          "Pooling two neighbours at a time need not end, as for the orders 1, 1/2, 0."},
         "fractile prove lemma-b2"},
        {{wording_note, "Proof of Lemma C-1, step 1", "The names $H+$ and $H-$ are exchanged.",
          "$H+$ and $H-$ with their names exchanged", "the functions that the lemma defines", ""},
         "fractile prove lemma-c1"},
        {{wording_note, "Proof of Lemma C-1, start of step 2",
          "What tends to infinity is $sqrt(n)$ times the regret, as in the lemma, and not the "
          "regret itself.",
          "a regret that tends to infinity", "$sqrt(n)$ times that regret, as in the lemma", ""},
         "fractile prove lemma-c1"},
        {{wording_note, "Appendix F.2 and the caption of Table 5",
          "“Smaller than 200” should be “at most 200”.", "sizes “smaller than 200”", "at most 200",
          "The next sentence says “the first 200 samples”, and the printed shares are those of $n "
          "= 1..200$."},
         "fractile table table-5"},
        {{wording_note, "Appendix F.2, last sentence",
          "The proof of Theorem 5 is said to show that $k$ is within $o(sqrt(n))$ of $ceil(qn)$, "
          "but it does not state this.",
          "“We show in the proof” of Theorem 5 that $k$ is within $o(sqrt(n))$ of $ceil(qn)$",
          "a consequence that the proof does not state",
          "It is true, as $k$ is $ceil(qn)$ or $ceil(qn) + 1$ for every $n$."},
         "fractile prove rank-remark"}};
}

}  // namespace

std::vector<WordingNote> wording_notes() {
    std::vector<WordingNote> notes = notes_on_the_text();
    for (const WordingNote& later : notes_on_the_appendices()) notes.push_back(later);
    return notes;
}

}  // namespace fractile::internal
