#include "manuscript/reading.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

TEST_CASE("Markdown: code, comments and escapes hide marks, and nothing else does") {
    check_found(
        "p.md",
        {
            {"@1\n```r\n@2\n~~~\n@3\n```\n@4\n````\n```\n@5\n````\n~~~\n@6\n~~~~\n@7", "147"},
            {"`@1` @2 `` ` @3 `` @4 ` @5\n\n@6 `", "2456"},
            {"```a``` @1 \\` @2 \\`", "12"},
            {"- a ` @1\n- b ` @2\n\n| ` | @3 |\n| ` | @4 |", "1234"},
            {"a\n    @1\n\n    @2\n\n\t@3\n# h\n    @4\n@5", "15"},
            {"1. a\n\n    @1\n\n   - b\n\n     @2\n\n         @3\n\n     ```\n     @4\n     "
             "```\n@5",
             "125"},
            {"[^a]: a\n\n    @1\n\nterm\n:   b\n\n    @2", "12"},
            {"> ```\n> @1\n\n@2\n>     @3", "2"},
            {"------ -----\n     a  @1\n\n     b  @2\n------ -----\n\n    @3", "12"},
            {"@1 <!-- @2\n\n```\n@3 --> @4\n`<!--` @5 <pre>@6</pre> <!-- @7", "1457"},
            {"\\@1 \\\\@2 [a [b] @3](url) 5% @4", "234"},
            {"---\r\ntitle: a `\r\n# @1\r\nabstract: |\r\n    @2 `\r\n---\r\n@3", "23"},
            {"```{r}\n#| fig-cap: '@1'\n# @2\n```\n$\\certified{1}{3}$", "13"},
            {"```{=latex}\n% "
             "\\certified{1}{1}\n\\certified{1}{2}\n```\n`\\certified{1}{3}`{=latex}",
             "23"},
            {"> [1]{.a #b\n> FRACTILE='1 +\n> 2' relation=at-most} the fractile = 0.9 "
             "[a]{.fractile}",
             "1"},
            {"~~@1~~ @2 <del>@3</del> ~~ @4", "24"},
            {R"(\newcommand{\certified}[3][]{#3} $\certified{1}{2}$)", "2"},
            {"---\ntitle: \"[1]{fractile=\\\"1\\\"}\"\n---\n@2", "12"},
            {"[]{fractile=\"1 < 2\"} [\\> 1]{fractile=\"2\"}", "> 1"},
        });
}

TEST_CASE("Markdown: includes and children are followed") {
    check_found(
        "d/p.qmd",
        {
            {"{{< include s/_a.qmd >}}\n\n{{{< include gone >}}} `{{< include gone >}}`", "12"},
            {"```{r a, child = c('b.Rmd', \"_b.qmd\"), echo=FALSE}\n```", "32"},
            {"```{r}\n#| child: b.Rmd\n```", "3"},
        },
        {{"d/s/_a.qmd", "@1\n\n{{< include _b.qmd >}}"}, {"d/_b.qmd", "@2"}, {"d/b.Rmd", "@3"}});
}

TEST_CASE("Markdown: what cannot be read is an error at its line") {
    check_mistakes(
        "p.md", {
                    {"`@1`", "has no marks"},
                    {"@1\n[1] {fractile=\"1\"}", "p.md:2: this is no mark"},
                    {"@1 1]{fractile=\"1\"}", "this is no mark"},
                    {"@1 <span fractile=\"1\">1</span>", "this is no mark"},
                    {"@1 [1]{fractile=\"1}", "cannot be read"},
                    {"@1 [1]{fractile = \"1\"}", "cannot be read"},
                    {"@1 [1]{fractile=“regret(0.9, 20)”}", "straight quotes"},
                    {"@1 [1]{fractle=\"1\"}", "unknown attribute 'fractle'"},
                    {"[1]{fractile=\"1\" relaton=below}", "unknown attribute"},
                    {"[`r x`]{fractile=\"1\"}", "is not a number"},
                    {"[20]{fractile=\"1/4\" relation=below}%", "a percent sign stands just after"},
                    {"@1\n\n{{< include p.md >}}", "p.md:3: the inputs are circular"},
                });
}
