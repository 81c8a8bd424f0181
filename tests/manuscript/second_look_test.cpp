// Marks that are passed over, the text that touches a mark, and numbers without one.
#include "manuscript/second_look.hpp"

#include "base/strings.hpp"
#include "manuscript/reading.hpp"
#include "manuscript/unmarked.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

namespace {

/// The error or the warnings about a file whose marks all hold. In its text, @ is a mark that
/// prints 0.27 for 0.268, and ! is one that prints 0.28.
std::string remarks_on(const std::string& name, const std::string& text) {
    std::string marked;
    for (const char c : text) {
        const std::string number = c == '@' ? "0.27" : "0.28";
        const bool is_mark =
            c == '@' || (c == '!' && !marked.ends_with('\\') && !marked.ends_with('<'));
        if (!is_mark) {
            marked += c;
        } else if (name.ends_with(".tex")) {
            marked += "\\certified{0.268}{" + number + "}";
        } else {
            marked += "[" + number + "]{fractile=\"0.268\"}";
        }
    }
    try {
        Manuscript manuscript =
            read_manuscript({name}, {.allows_no_marks = true}, files_in_memory({{name, marked}}));
        const std::vector<Judgement> judgements = judge_claims(manuscript.claims, std::nullopt);
        for (const Judgement& judgement : judgements) {
            CHECK(judgement.verdict == Verdict::certified);
        }
        check_side_readings(manuscript, judgements);
        check_passed_over(manuscript.tree);
        return joined(manuscript.tree.remarks.warnings(), "\n");
    } catch (const InputError& error) {
        return std::string("error: ") + error.what();
    }
}

void check_remarks(const std::string& name, const std::string& start, const std::string& part,
                   const std::vector<std::string>& texts) {
    for (const std::string& text : texts) {
        const std::string remarks = remarks_on(name, text);
        INFO(text, " gives ", remarks);
        CHECK(remarks.starts_with(start));
        CHECK(remarks.find(part) != std::string::npos);
    }
}

void check_silent(const std::string& name, const std::vector<std::string>& texts) {
    for (const std::string& text : texts) {
        INFO(text);
        CHECK(remarks_on(name, text) == "");
    }
}

std::string unmarked_in(const std::string& name, const std::string& text) {
    Manuscript manuscript =
        read_manuscript({name}, {.allows_no_marks = true, .collects_digits = true},
                        files_in_memory({{name, text}}));
    std::vector<std::string> numbers = unmarked_numbers(manuscript.tree);
    for (std::string& line : numbers) line.erase(0, line.rfind(": ") + 2);
    return joined(numbers, "; ");
}

}  // namespace

TEST_CASE("a false mark that is passed over gets a warning, unless it is commented out") {
    const std::string warning = "warning: this mark does not seem to be typeset, but it is false";
    check_remarks("p.tex", "p.tex:", warning,
                  {"a % !", R"(\verb|!|)", R"(\iffalse ! \fi)", R"(\begin{comment}!\end{comment})",
                   R"(\end{document} !)", R"(\DIFdel{!})", R"([0.28]{fractile="0.268"})",
                   R"(a % \certifiedclaim{pi < limit_constant()})", "<!-- \\verb|!| -->",
                   "% fractile: warnings off\n% fractile: warnings on\n\\verb|!|"});
    check_remarks("p.md", "p.md:", warning,
                  {"`!`", "```{asis}\n# !\n```", "a\n\n    !", "```\n!", "~~!~~", "<pre>!</pre>"});
    check_remarks("p.tex", "p.tex:1: warning", "it cannot be read",
                  {R"(a % \certified{regert(0.9, 20)}{1})", R"(\verb|$-@$|)"});
    check_remarks(
        "p.tex", "p.tex:1: warning", "it cannot be checked",
        {R"(a % \certifiedclaim{for n in 9000..9999, r in 1..50: regret(0.9, n, mix(r: 0.5, n: 0.5)) > 0})"});
    check_silent("p.tex", {"  % !", "5% @", R"(\verb|@|)", R"(\verb|\certified{FORMULA}{NUMBER}|)",
                           R"(\providecommand\certifiedclaim[1]{})", "a % ! fractile: no warning",
                           "% fractile: warnings off\n\\verb|!|\n% fractile: warnings on"});
    check_silent("p.md", {"<!-- a\n\n! -->", "---\n# !\n---\n", "`@`"});
}

TEST_CASE("a sign, a digit or a power of ten that joins a mark is refused") {
    check_remarks("p.tex", "error: p.tex:", "with the text that touches it",
                  {"$-@$",
                   "a -@",
                   "$x = - @$",
                   "$-$@",
                   "(\\textminus @)",
                   "a & -@",
                   "1@",
                   "@5",
                   "@0",
                   "$1 @$",
                   "\\textbf{1}@",
                   "\\textbf{@}5",
                   "1%\n  @",
                   "@%\n5",
                   "@\\relax 5",
                   "−@",
                   "\\begin{equation}\n-@\\end{equation}",
                   "$x \\to -@$",
                   "-\\textbf{@}",
                   "\\num{-@}",
                   "1\\,\\certified{211}{211}",
                   "$1{,}\\certified{211}{211}$",
                   "\\certified{2}{2}.5",
                   "0.\\certified{27}{27}",
                   "\\def\\m{$-$} a \\m@",
                   "$2\\times\\certified{1000}{10^3}$"});
    check_remarks("p.tex", "error: p.tex:", "stands just after this mark",
                  {"@\\thinspace\\%", "$@\\text{\\%}$", "@\\hspace{1pt}\\%", "\\SI{@}{\\percent}",
                   "\\def\\pct{\\%}@\\pct", "@e-3", "$@\\!\\times\\!10^{-3}$", "$@\\,10^{-3}$",
                   "@ $\\cdot 10^{k}$", "$\\certified{10^3 * 0.0026}{2.6}\\times10^{-2}$",
                   "\\certified{1000 * 0.0026}{2.6}\\%", "@\n\\%"});
    check_remarks(
        "p.md", "error: p.md:", "mark",
        {"of -@.", "20   -@", "\\-@", "-**@**", "**@**%", "@&nbsp;%", "@ × 10⁻³", "@*10^-3^"});
}

TEST_CASE("text that only stands near a mark is no part of its number") {
    check_silent("p.tex", {"0.1--@",
                           "@--@",
                           "$a-@$",
                           "$a - @$",
                           "$\\alpha -@$",
                           "$f(x)-@$",
                           "top-@",
                           "a---@",
                           "a -- @",
                           "10\\%\\,--\\,@",
                           "$+@$",
                           "$x^2@$",
                           "$x_1@$",
                           "$\\frac{1}{@}$",
                           "$\\frac{@}{2}$",
                           "\\cellcolor{gray\\!20}@",
                           "\\phantom{0}@",
                           "@\\footnote{1}",
                           "@. 5 of",
                           "Table 1 \\certified{211}{211}",
                           "$(10,\\certified{20}{20})$",
                           "@, 5",
                           "$@\\pm0.1$",
                           "$\\text{size 5 @}$",
                           "@ each",
                           "$@e^{-x}$",
                           "$@\\times 2$",
                           "\\only<2>{@}",
                           "@% a\n",
                           "\\certified{100 * 0.268}{26.8}\\,\\%",
                           "\\certified{100 * 5 / 1000}{0.5} percent",
                           "$\\certified{2600 / 1e3}{2.6}\\times10^3$",
                           "@ percentile",
                           "@\n\n\\% of",
                           "$n > \\certified{210}{210}$",
                           "$R \\le @$",
                           "$<@$",
                           "$0.1 < \\certified{0.272}{0.27}$",
                           "$p < \\certified[below]{0.003}{0.05}$",
                           "$R \\approx @$"});
    check_silent("p.md", {"- @", "> @", "> > - @", "@--@", "<td>@</td>", "a -> @", "$5 or - @ $6",
                          "| a |@|5|", "**@**. 5", "@[^1]"});
}

TEST_CASE("a relation or a word beside a mark must leave it true") {
    check_remarks("p.tex", "error: p.tex:1: ", "this number reads >",
                  {"$>@$", "a & $\\ge$ @", "(\\textgreater @)", "$>\\certified{1/10}{0.1}$"});
    check_remarks("p.md", "error: p.md:1: ", "this number reads >", {"| >@ |", "a (\\>@)"});
    check_remarks(
        "p.tex", "p.tex:1: warning: ", "fractile: no warning",
        {"$R > @$", "$@\\ldots$", "@ percent", "@~per cent", "\\certified{2}{2} million",
         "\\certified[at-most]{0.268}{20} percent", "\\certified[at-most]{0.268}{20}\\pct",
         "\\certified[at-most]{0.268}{2} &", "\\certified[below]{0.0026}{0.2} &"});
    check_silent("p.tex", {"$R > @$ % fractile: no warning", "\\certified[at-most]{0.268}{30} &",
                           "\\certified[at-most]{0.268}{1}", "\\certified[at-most]{211}{250}"});
}

TEST_CASE("a mark in a macro is read with the text around each use") {
    const std::string macro = "\\newcommand{\\loss}{@}\\def\\gap{@\\xspace}\n";
    check_remarks(
        "p.tex", "error: p.tex:2: ", "",
        {macro + "\\loss\\%", macro + "$-\\loss$", macro + "\\loss 5", macro + "$>\\gap$"});
    check_remarks(
        "p.tex", "p.tex:", "warning",
        {macro + "\\loss\\ percent", macro + "\\sisetup{round-mode=places}\\num{\\loss}"});
    check_silent("p.tex", {macro + "\\loss{} 5, \\gap 5, $1 - \\loss$ % -\\loss"});
}

TEST_CASE("a sign that a range shares, a bare exponent and a comma under siunitx are seen") {
    check_remarks("p.tex", "p.tex:1: warning: ", "",
                  {"@--0.5\\%", "\\SIrange{@}{0.5}{\\percent}", "\\num{\\certified{5088}{5,088}}",
                   "\\begin{tabular}{lS} a & \\certified{5088}{5,088} \\\\"});
    check_remarks("p.tex", "error: ", "^{0}.27", {"$n^@$"});
    check_silent("p.tex", {"$n^{@}$", "$|x| - @$", "\\certified{100 * 0.268}{26.8}--30\\%",
                           "\\begin{tabular}{lr} S & \\certified{5088}{5,088} \\\\"});
    check_silent("p.md", {"The \\certified macro.", "`\\certified{FORMULA}{NUMBER}` gives @"});
}

TEST_CASE("a setting of siunitx that rounds gets a warning if it can reach a mark") {
    const std::string setup = "\\sisetup{round-mode = places}";
    check_remarks(
        "p.tex", "p.tex:1: warning: ", "siunitx may print other digits",
        {setup + "\\certified{0.268}{\\num{0.27}}", setup + "\\num{@}", setup + "a & @ \\\\",
         "\\num[round-mode=figures]{@}", "\\begin{tabular}{S[table-auto-round]}@\\end{tabular}"});
    check_silent("p.tex", {setup + " @ a", "\\sisetup{round-mode=none}\\num{@}",
                           "\\num[round-mode=places]{3.14} \\num{@}", "% " + setup + "\n\\num{@}"});
}

TEST_CASE("--unmarked lists the decimals and percentages of the text, and no setting") {
    CHECK(unmarked_in("p.tex", R"(\documentclass[10.5pt]{a}\renewcommand{\arraystretch}{1.2}
        \newcommand\loss{26.8\%} We lose 5\,\% or 7 percent at $q=0.9$, $[.6,0.95]$ and 20 or 1,000.
        \certified{100 * regret(0.9, 20)}{26.8} % 1.5
        \includegraphics[width=0.5\textwidth]{a1.2.png}\hspace{1.5cm} 0.3\linewidth\label{s:2.1}
        Section~3.2, v1.2, 1.2.3, \cite[Lemma 4.1]{a} \verb|2.5| \SI{3}{\percent} 1,234.5 0{,}27
        \begin{tikzpicture}(0.1,0.2)\end{tikzpicture} $2.6\times10^{-3}$
        9.9 % fractile: no warning)") ==
          "26.8%; 5%; 7 percent; 0.9; .6; 0.95; 3%; 1,234.5; 0{,}27; 2.6x10^-3");
    CHECK(unmarked_in("p.md",
                      "---\nlinestretch: 1.5\ntitle: Up 2.5 times\n---\n"
                      "1. [26.8%]{fractile=\"0.268\"} and 39%, `0.1` <!-- 0.2 -->\n\n"
                      "![](a/0.3.png){width=50%} https://doi.org/10.1287/x 0.17.\n") ==
          "2.5; 39%; 0.17");
}
