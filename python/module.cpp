// Binds the public library. Numbers arrive as text, and results leave as the classes of
// _results.py.
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <atomic>
#include <chrono>
#include <cstring>
#include <fractile/fractile.hpp>
#include <future>
#include <memory>
#include <thread>

namespace fractile::python {
namespace {

namespace py = pybind11;

/// The seconds and the threads of Limits.
using Budget = std::pair<double, int>;

/// Runs one call of the library on a thread of its own.
template <class Result>
class Worker {
public:
    /// `work` must own all that it uses, since it may outlive this.
    template <class Work>
    Worker(const Budget& budget, Work work) {
        std::packaged_task<Result()> task([budget, stop = stop_, work = std::move(work)] {
            const WithLimits limits({budget.first, budget.second, stop.get()});
            return work();
        });
        result_ = task.get_future();
        thread_ = std::thread(std::move(task));
    }
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    /// One step of arithmetic at thousands of digits can take long, and cannot be stopped. The
    /// thread is then left to end after it.
    ~Worker() {
        constexpr std::chrono::milliseconds patience{200};
        *stop_ = true;
        if (!result_.valid() || result_.wait_for(patience) == std::future_status::ready) {
            thread_.join();
        } else {
            thread_.detach();
        }
    }

    /// Waits without the GIL, and looks for a signal such as Ctrl-C now and then.
    Result result(double seconds) {
        constexpr double grace = 1;
        const auto start = std::chrono::steady_clock::now();
        while (!is_done_soon()) {
            if (PyErr_CheckSignals() != 0) throw py::error_already_set();
            const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
            if (spent.count() > seconds + grace) throw Undecided("the time limit was reached");
        }
        return result_.get();
    }

private:
    /// Not gil_scoped_release: at exit, Python ends a daemon thread by unwinding out of the call
    /// that takes the GIL back, which a destructor does not survive.
    bool is_done_soon() {
        constexpr std::chrono::milliseconds between_looks{20};
        PyThreadState* const state = PyEval_SaveThread();
        const bool is_done = result_.wait_for(between_looks) == std::future_status::ready;
        PyEval_RestoreThread(state);
        return is_done;
    }

    std::shared_ptr<std::atomic<bool>> stop_ = std::make_shared<std::atomic<bool>>(false);
    std::future<Result> result_;
    std::thread thread_;
};

/// Turns the library's results into Python's.
class Converter {
public:
    py::object operator()(const Enclosure& x) const {
        return make("Enclosure", x.lo, x.hi, x.lower, x.upper);
    }
    py::object operator()(const WorstCase& x) const {
        return make("WorstCase", x.regret, x.mu, x.attained);
    }
    py::object operator()(const Prior& x) const {
        return make("Prior", x.mu_minus, x.mu_plus, x.delta);
    }
    py::object operator()(const Minimax& x) const {
        return make("Minimax", x.k, x.gamma, x.regret, x.prior);
    }
    py::object operator()(const SampleSize& x) const {
        return make("SampleSize", x.samples, x.regret_before, x.horizon);
    }
    py::object operator()(const Limit& x) const {
        return make("Limit", x.constant, x.argmax, x.c_star);
    }
    py::object operator()(const WholeOrder& x) const {
        return make("WholeOrder", x.down, x.up, x.chance_up);
    }
    py::object operator()(const Fraction& x) const { return make("exact_number", x.text); }
    py::object operator()(const Cell& x) const { return std::visit(*this, x); }
    py::object operator()(const Table& x) const { return make("records", x.headings, x.rows); }

    py::object operator()(const Order& x) const {
        return make("Order", x.order, x.regret, x.k, x.gamma, x.saa_order, x.saa_regret, x.whole,
                    x.regret_bound, x.warnings, x.warning_text);
    }

    py::object operator()(const Proof& x) const {
        std::string verdict = "undecided";
        if (x.verdict == Verdict::certified) verdict = "certified";
        if (x.verdict == Verdict::refuted) verdict = "refuted";
        return make("Proof", verdict, x.witness, x.scope, x.findings);
    }

    /// The doubles as they lie in memory.
    py::object operator()(const Enclosures& x) const {
        const auto bytes = [](const std::vector<double>& ends) {
            return py::bytearray(reinterpret_cast<const char*>(ends.data()),
                                 ends.size() * sizeof(double));
        };
        return py::make_tuple(bytes(x.lower), bytes(x.upper));
    }

    template <class Value>
    py::object operator()(const std::optional<Value>& x) const {
        return x ? (*this)(*x) : py::none();
    }

    template <class Item>
    py::object operator()(const std::vector<Item>& items) const {
        py::list list;
        for (const Item& item : items) list.append((*this)(item));
        return {std::move(list)};
    }

    /// Text and built-in numbers.
    py::object operator()(const auto& x) const { return py::cast(x); }

private:
    py::object make(const char* name, const auto&... members) const {
        return results_.attr(name)((*this)(members)...);
    }

    py::module_ results_ = py::module_::import("fractile._results");
};

/// Defines `name` to take a Budget, and then the arguments of `function`.
template <class Result, class... Arguments>
void define(py::module_& module, const char* name, Result (*function)(Arguments...)) {
    module.def(name, [function](const Budget& budget, Arguments... arguments) {
        Worker<Result> worker(budget, [function, arguments...] { return function(arguments...); });
        return Converter()(worker.result(budget.first));
    });
}

using Text = const std::string&;

/// `sizes` holds 64-bit integers as they lie in memory.
Enclosures regrets_at(Text q, Text sizes, Text policy, int digits) {
    std::vector<std::int64_t> numbers(sizes.size() / sizeof(std::int64_t));
    if (!numbers.empty()) {
        std::memcpy(numbers.data(), sizes.data(), numbers.size() * sizeof(std::int64_t));
    }
    return regrets({q}, numbers, policy, {digits});
}

Order order_from(const std::vector<std::string>& values, const std::vector<std::int64_t>& dates,
                 Text q, Text policy, int digits, const std::optional<std::string>& confidence) {
    return order({values, dates}, {q}, policy, {digits},
                 confidence ? std::optional(Confidence{*confidence}) : std::nullopt);
}

void define_all(py::module_& module) {
    py::register_exception<InputError>(module, "InputError", PyExc_ValueError).attr("__module__") =
        "fractile";
    py::register_exception<Undecided>(module, "Undecided", PyExc_ArithmeticError)
        .attr("__module__") = "fractile";
    module.attr("version") = version();

    define(
        module, "worst_case", +[](Text q, std::int64_t n, Text policy, int digits) {
            return worst_case({q}, n, policy, {digits});
        });
    define(module, "regrets", regrets_at);
    define(
        module, "minimax",
        +[](Text q, std::int64_t n, int digits) { return minimax({q}, n, {digits}); });
    define(
        module, "sample_size", +[](Text q, Text target, Text policy, int digits) {
            return sample_size({q}, {target}, policy, {digits});
        });
    define(
        module, "limit", +[](Text q, int digits) { return limit({q}, {digits}); });
    define(
        module, "evaluate", +[](Text formula, int digits) { return evaluate(formula, {digits}); });
    define(
        module, "table", +[](Text formula, int digits) { return table(formula, {digits}); });
    define(
        module, "formula_warnings", +[](Text formula) { return formula_warnings(formula); });
    define(
        module, "prove", +[](Text formula) { return prove(formula); });
    define(module, "order", order_from);
}

}  // namespace
}  // namespace fractile::python

PYBIND11_MODULE(_core, module) {
    fractile::python::define_all(module);
}
