#include "manuscript/reading.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

TEST_CASE("LaTeX: comments and verbatim text hide marks, and nothing else does") {
    check_found(
        "p.tex",
        {
            {"@1 % @2\n5\\% @3 \\\\% @4\n\\\\\\% @5", "135"},
            {"@1 % @2\r@3 % @4\r\n@5", "135"},
            {R"(\verb|@1| @2 \verb*+%+ @3 \verb%a% @4 \verb|\iffalse| @5)", "2345"},
            {R"(\url{a%20b} @1 \href{a%20}{@2} \lstinline[a]{%@3} \mintinline{c}|@4| @5)", "125"},
            {"\\begin{verbatim}\n@1 %\\end{verbatim} @2 \\begin{comment}@3\\end{comment}", "2"},
            {"% \\begin{verbatim}\n@1 \\begin{lstlisting}[a]\n@2\\end{verbatim}@3\\end{lstlisting}",
             "1"},
            {R"(\excludecomment{old}\includecomment{comment}\begin{old}@1\end{old}\begin{comment}@2\end{comment})",
             "2"},
            {R"(\newenvironment{code}{\verbatim}{\endverbatim}\begin{code}@1\end{code}@2)", "2"},
            {R"(\newtheorem{comment}{C}\begin{comment}@1\end{comment}\def\path#1{#1}\path{@2})",
             "12"},
            {R"(\ifa\includecomment{x}\else\excludecomment{x}\fi\begin{x}@1\end{x})", "1"},
            {R"(\MakeShortVerb{\|} |@1%| @2 \DeleteShortVerb{\|} |@3|)", "23"},
            {R"(\begin{alltt} 5% @1 \end{alltt} \string\certified \\certified{a} @2)", "12"},
            {"\\certified % why\n [at-most]\n {1 + % }\n 1}\n {%\n 7}", "7"},
        });
}

TEST_CASE("LaTeX: a branch is skipped only if TeX is sure to skip it") {
    check_found(
        "p.tex",
        {
            {R"(\iffalse @1 \ifx ab @2 \else @3 \fi @4 \else @5 \fi @6)", "56"},
            {R"(\iftrue @1 \ifnum1<2 @2 \else @3 \fi \else @4 \fi @5)", "1235"},
            {R"(\newif\ifa \ifa @1 \else @2 \fi \iffalse \ifa{}\fi @3 \fi)", "12"},
            {R"(\iffalse $a \iff b$ \ifthenelse{a}{@1}{} \fi @2)", "2"},
            {R"(\iffalse \ifpdf @1 \fi @2 \fi @3 \iffalse \newif\ifb \ifunknown \fi @4)", "34"},
            {"\\iffalse % \\fi\n @1 \\fill \\fi @2", "2"},
            {R"(\let\ifa\iffalse @1 \let\ifb=\iffalse @2 \ifa @3 \fi)", "123"},
            {R"(\expandafter\let\csname ifa\endcsname\iffalse @1 \ifx\ifa\iffalse @2 \fi)", "12"},
            {R"(\def\hide{\iffalse} @1 \newcommand{\stop}{\end{document}\endinput} @2)", "12"},
            {"\\if0\n@1\\fi \\if0\\blind @2 \\fi \\unless\\iffalse @3 \\else @4 \\fi", "23"},
            {R"(\begin{listing}\end{document}\end{listing}@1 \begin{equation}\ee\end{document}@2)",
             "1"},
            {"\\certified{100 * 1/4}{25}\\% \\certified{1/400 / 1e-3}{2.5}\\times10^{-3} @1% a",
             "252.51"},
            {"@1 \\endinput @2\n@3", "12"},
            {"\\ifdefined\\a\\endinput\\fi\n@1 \\IfFileExists{a}{\\endinput}{}\n@2", "12"},
            {R"(@1 \ifa \end{document} \fi @2 \end{document} @3 \certified{)", "12"},
            {R"(\DeclareMathOperator{\certifiedacc}{a} $\certifiedacc$ \certifiedby{A B} @1)", "1"},
            {R"(\DIFdel{@1}\DIFadd{@2} \replaced[id=a]{@3}{@4} \sout{a {@5}} @6)", "236"},
            {R"(\let\d\sout \d{@1} \newcommand\rev[2]{#1 \sout{#2}} \rev{@2}{@3})", "2"},
            {R"(\providecommand{\certified}[2]{#2} \newcommand\loss{@1} \def\b#1{#1 @2})", "12"},
        });
}

TEST_CASE("LaTeX: inputs are found as TeX finds them, and each mark counts once") {
    check_found(
        "d/p.tex",
        {
            {"\\input{a} \\input a \\input{./a.tex}\\include{s/b} \\input s/c.txt\\relax", "124"},
            {R"(\input{s/d})", "1"},
            {R"(\subfile{s/e} @9)", "29"},
            {R"(\import{s/}{e} \def\dir{s} \input{\dir/c.txt} \input{"a b"})", "245"},
            {R"(\input{end} @9)", "6"},
            {R"(\input{b} @9)", "29"},
            {R"(\ifa\input{end}\fi @9)", "69"},
            {R"(\usepackage{amsmath, own} \InputIfFileExists{x}{}{} \input{glyphtounicode})", "7"},
            {"\\def\\fig#1{\\input{#1}} % fractile: no "
             "marks\n\\IfFileExists{x.tex}{\\input{x}}{}@9",
             "9"},
        },
        {{"d/a.tex", "@1"},
         {"d/a", "@8"},
         {"d/s/a.tex", "@8"},
         {"d/s/b.tex", "@2"},
         {"d/s/c.txt", "@4"},
         {"d/s/d.tex", "\\input{a}"},
         {"d/a b.tex", "@5"},
         {"d/end.tex", "@6\\end{document}"},
         {"d/own.sty", "\\def\\my@loss{@7}"},
         {"d/s/e.tex", R"(\documentclass{subfiles}\begin{document}\input{b}\end{document}@3)"}});
}

TEST_CASE("LaTeX: what cannot be read is an error at its line") {
    check_mistakes(
        "p.tex",
        {
            {"text % @1", "p.tex has no marks in the text that is typeset"},
            {"@1\n\\certified{1}", "p.tex:2: this mark lacks an argument"},
            {"\\certified{1}{1\n\n}", "p.tex:1: this mark lacks"},
            {"{\\certified{1}{26.8%} of\nit}", "starts a comment"},
            {"\\certified{samples(0.9, 5%)}{211}", "starts a comment"},
            {"\\certified[at-most]{1/4}{20}\\,\\%", "a percent sign stands just after"},
            {"\\newcommand\\r[1]{\\certified{1}{#1}}", "a macro's parameter"},
            {"$\\certified{1/400}{2.5} \\times 10^{-3}$", "a power of ten stands just after"},
            {"@1 \\let\\c\\certified", "would not be found"},
            {"@1 \\newcommand{\\c}{\\certified}", "lacks an argument"},
            {"@1 \\certifiedClaim{1 < 2}", "is no mark"},
            {"\\certified{regert(0.9, 20)}{1}", "p.tex:1: unknown function 'regert'"},
            {"\\certified[most]{1}{1}\n\\certified{1}{\\one}",
             "'most'\np.tex:2: '\\one' is not a number"},
            {"\\certified{1 < 2}{1}", "is a statement"},
            {"\\certifiedclaim{1}", "is a number"},
            {"\\certifiedtable{1}{t}\n\\certifiedtable{2}{./t.tex}",
             "p.tex:2: ./t.tex already holds"},
            {"@1\n\\input{gone}", "p.tex:2: the input 'gone' is missing"},
            {"@1 \\input{a}", "a.tex:2: the inputs are circular: p.tex -> a.tex -> p.tex"},
            {"@1 \\iffalse @2", "has no \\fi"},
            {"@1 \\begin{verbatim} @2", "does not end"},
        },
        {{"a.tex", "\n\\input{p}"}});
}

TEST_CASE("the limit on size holds for all files together") {
    const std::string half = '%' + std::string(9U << 20U, 'x');
    CHECK(found_in("p.tex", {{"p.tex", "@1\\input{a}" + half}, {"a.tex", half}}) ==
          "p.tex:1: with a.tex, the manuscript is past the limit of 16 MiB");
}
