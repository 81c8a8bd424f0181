(* Every definition and every statement of the formal development. The other files hold proofs,
   which Coq checks, so this is the only one that a reader has to trust.

   How to read it. `f x y` is f(x, y), and `fun x => e` is the function that maps x to e.
   `A -> B` is "if A then B", `/\` is "and", `\/` is "or", and `~` is "not". `[x; y]` is a list,
   and `x :: l` puts x in front of the list l. R is the real numbers and nat is 0, 1, 2, ...
   `%nat` marks arithmetic in nat, `S n` is n + 1, and `INR n` is n as a real number. *)
From Coq Require Export Reals List.
Export ListNotations.
Open Scope R_scope.

(** * Chance *)

(* A lottery is a finite list of pairs (probability, outcome). *)
Definition lottery (A : Type) := list (R * A).
Definition outcomes {A} (L : lottery A) : list A := map snd L.

(* The expected value of f. *)
Fixpoint mean {A} (L : lottery A) (f : A -> R) : R :=
  match L with [] => 0 | (p, x) :: rest => p * f x + mean rest f end.

Definition is_lottery {A} (L : lottery A) :=
  (forall p x, In (p, x) L -> 0 <= p) /\ mean L (fun _ => 1) = 1.

Definition is_demand (F : lottery R) := is_lottery F /\ forall d, In d (outcomes F) -> 0 <= d.
Definition is_demand_up_to M F := is_demand F /\ forall d, In d (outcomes F) -> d <= M.

Definition two_point M mu : lottery R := [(1 - mu, 0); (mu, M)].
Definition bernoulli mu := two_point 1 mu.

(* The expected value of f over a list of n independent samples of F. *)
Fixpoint sample_mean (F : lottery R) (n : nat) (f : list R -> R) : R :=
  match n with
  | O => f []
  | S m => mean F (fun d => sample_mean F m (fun rest => f (d :: rest)))
  end.

(** * The newsvendor *)

(* Ordering x when demand is d, per unit of b + h, with q = b / (b + h). *)
Definition cost q x d := q * Rmax (d - x) 0 + (1 - q) * Rmax (x - d) 0.
Definition order_cost q F x := mean F (cost q x).

(* The cost of the best order among the values of F; see least_cost_is_least. *)
Fixpoint minimum (l : list R) : R :=
  match l with [] => 0 | [x] => x | x :: rest => Rmin x (minimum rest) end.
Definition least_cost q F := minimum (map (order_cost q F) (outcomes F)).

(* A policy is any function from the samples to an order, which may be drawn by lot. *)
Definition policy := list R -> lottery R.
Definition is_policy (pi : policy) := forall samples, is_lottery (pi samples).
Definition deterministic (order : list R -> R) : policy := fun samples => [(1, order samples)].

Definition policy_cost q n (pi : policy) F :=
  sample_mean F n (fun samples => mean (pi samples) (order_cost q F)).
Definition absolute_regret q n pi F := policy_cost q n pi F - least_cost q F.

(* The least cost is 0 only for a point mass. Then the regret counts as 0, which is the paper's
   convention for a policy that costs 0 too; theorem_1 shows that a mixture does. *)
Definition relative_regret q n pi F :=
  if Req_EM_T (least_cost q F) 0 then 0 else absolute_regret q n pi F / least_cost q F.

(* 1 if the order x has a relative regret above e, and 0 if not. *)
Definition bad_order q e F x :=
  if Rlt_dec ((1 + e) * least_cost q F) (order_cost q F x) then 1 else 0.

(* The chance of such an order, over the samples and the policy's own lot. *)
Definition bad_chance q n e (pi : policy) F :=
  sample_mean F n (fun samples => mean (pi samples) (bad_order q e F)).

(** * Order statistics *)

Fixpoint insert (x : R) (l : list R) : list R :=
  match l with
  | [] => [x]
  | y :: rest => if Rle_dec x y then x :: l else y :: insert x rest
  end.
Definition sort (l : list R) := fold_right insert [] l.

(* The sample of rank r, where the smallest has rank 1. *)
Definition order_statistic (r : nat) samples := nth (r - 1) (sort samples) 0.

(* Weights w are a lottery of ranks. The mixture draws a rank and orders that sample. The blend
   orders the weighted average of those samples. *)
Definition are_weights n (w : lottery nat) :=
  is_lottery w /\ forall r, In r (outcomes w) -> (1 <= r <= n)%nat.
Definition mixture (w : lottery nat) : policy :=
  fun samples => map (fun '(p, r) => (p, order_statistic r samples)) w.
Definition blend (w : lottery nat) : policy :=
  deterministic (fun samples => mean w (fun r => order_statistic r samples)).

Definition rank (r : nat) : lottery nat := [(1, r)].
Definition two_ranks (k : nat) gamma : lottery nat := [(1 - gamma, (k - 1)%nat); (gamma, k)].

(** * Demand of any distribution *)

(* No slope of f is steeper than L. *)
Definition is_lipschitz L (f : R -> R) := forall x y, f x - f y <= L * Rabs (x - y).
Definition has_bounded_slope f := exists L, is_lipschitz L f.

(* A distribution is given by E, which maps f to the expected value of f(demand). Only what follows
   is asked of E: it is linear, demand is not negative, and the excess over M vanishes in the mean
   as M grows. The integral has these properties for every distribution on [0, infinity) with a
   finite mean, since a function of bounded slope is continuous and grows at most linearly. *)
Definition expectation := (R -> R) -> R.
Definition mean_excess (E : expectation) M := E (fun d => Rmax (d - M) 0).
Definition is_any_demand (E : expectation) :=
  E (fun _ => 1) = 1 /\
  (forall f g a b, has_bounded_slope f -> has_bounded_slope g ->
     E (fun d => a * f d + b * g d) = a * E f + b * E g) /\
  (forall f, has_bounded_slope f -> (forall d, 0 <= d -> 0 <= f d) -> 0 <= E f) /\
  forall epsilon, 0 < epsilon -> exists M, 0 < M /\ mean_excess E M <= epsilon.

(* As sample_mean and policy_cost, with E in the place of `mean F`. *)
Fixpoint any_sample_mean (E : expectation) (n : nat) (f : list R -> R) : R :=
  match n with
  | O => f []
  | S m => E (fun d => any_sample_mean E m (fun rest => f (d :: rest)))
  end.
Definition any_policy_cost q n (pi : policy) (E : expectation) :=
  any_sample_mean E n (fun samples => mean (pi samples) (fun x => E (cost q x))).

(** * The curves that fractile evaluates. Nothing above uses them. *)

(* Pascal's triangle. *)
Fixpoint choose (n j : nat) : R :=
  match n, j with
  | _, O => 1
  | O, S _ => 0
  | S m, S i => choose m i + choose m (S i)
  end.

(* b_j, B_r, D_r, G and G' in the notation of the docs. `sum_f_R0 f n` is f(0) + ... + f(n). *)
Definition exactly n j a := choose n j * a ^ j * (1 - a) ^ (n - j).
Definition at_least n r a := sum_f_R0 (fun j => if r <=? j then exactly n j a else 0) n.
Definition density n r a := INR r * choose n r * a ^ (r - 1) * (1 - a) ^ (n - r).
Definition level n w a := mean w (fun r => at_least n r a).
Definition level_slope n w a := mean w (fun r => density n r a).

Definition first_weight w := mean w (fun r => if r =? 1 then 1 else 0).
Definition mirror n (w : lottery nat) := map (fun '(p, r) => (p, (n + 1 - r)%nat)) w.

Inductive scale := Relative | Absolute.

Definition under scale q n w a :=
  match scale with
  | Relative => if Req_EM_T a 0 then first_weight w * INR n * q / (1 - q)
                else (q - a) * level n w a / ((1 - q) * a)
  | Absolute => (q - a) * level n w a
  end.
Definition over scale q n w := under scale (1 - q) n (mirror n w).

(* s(a) and d(a). *)
Definition slope scale q n w a :=
  match scale with
  | Relative => a * (q - a) * level_slope n w a - q * level n w a
  | Absolute => (q - a) * level_slope n w a - level n w a
  end.
Definition divisor scale q a := match scale with Relative => (1 - q) * a | Absolute => 1 end.

(* a(s) and h(t) of the formula for the chance of a bad order. *)
Definition tail_mass q e s := q * s / (s + e * (1 - q)).
Definition chance_curve q n e w t :=
  level n w (tail_mass q e t) + level n (mirror n w) (tail_mass (1 - q) e (1 - t)).

(** * Suprema *)

Definition between lo hi x := lo <= x <= hi.

(* top is the least upper bound of f on a set. *)
Definition is_sup {A} (set : A -> Prop) (f : A -> R) top :=
  (forall x, set x -> f x <= top) /\ forall U, (forall x, set x -> f x <= U) -> top <= U.

Definition are_peaks scale q n w top_under top_over :=
  is_sup (between 0 q) (under scale q n w) top_under /\
  is_sup (between 0 (1 - q)) (over scale q n w) top_over.

(** * The theorems. `./run formal` demands a proof of each `Definition NAME : Prop`. *)

(* No real order beats least_cost. *)
Definition least_cost_is_least : Prop :=
  forall q F x, 0 < q < 1 -> is_demand F -> least_cost q F <= order_cost q F x.

(* Bernoulli demand gives the two curves, and no demand is worse than the higher of their peaks.
   The same holds for absolute regret and demand in [0, M], times M. *)
Definition theorem_1 : Prop :=
  forall q n w, 0 < q < 1 -> are_weights n w ->
  (let regret := relative_regret q n (mixture w) in
   (forall a, 0 < a <= q -> regret (bernoulli (1 - a)) = under Relative q n w a) /\
   (forall a, 0 < a <= 1 - q -> regret (bernoulli a) = over Relative q n w a) /\
   (forall F, is_demand F -> least_cost q F = 0 -> policy_cost q n (mixture w) F = 0) /\
   exists u o, are_peaks Relative q n w u o /\
     is_sup (between 0 1) (fun mu => regret (bernoulli mu)) (Rmax u o) /\
     is_sup is_demand regret (Rmax u o))
  /\
  (let regret := absolute_regret q n (mixture w) in
   forall M, 0 < M ->
   (forall a, 0 <= a <= q -> regret (two_point M (1 - a)) = M * under Absolute q n w a) /\
   (forall a, 0 <= a <= 1 - q -> regret (two_point M a) = M * over Absolute q n w a) /\
   exists u o, are_peaks Absolute q n w u o /\
     is_sup (is_demand_up_to M) regret (M * Rmax u o)).

(* The bounds of theorem_1 hold for every distribution, for the mixture and for its blend, against
   every order x. They cannot be lowered, since a lottery is a distribution too. *)
Definition theorem_1_any_demand : Prop :=
  (forall F, is_demand F -> is_any_demand (mean F) /\
     forall q n pi, any_policy_cost q n pi (mean F) = policy_cost q n pi F) /\
  forall q n w pi E x u o, 0 < q < 1 -> are_weights n w -> pi = mixture w \/ pi = blend w ->
  is_any_demand E ->
  (are_peaks Relative q n w u o -> any_policy_cost q n pi E <= (1 + Rmax u o) * E (cost q x)) /\
  (are_peaks Absolute q n w u o -> forall M, 0 < M -> mean_excess E M = 0 ->
     any_policy_cost q n pi E <= E (cost q x) + M * Rmax u o).

(* The blend never costs more than the mixture, and it has the same worst case. *)
Definition corollary_1 : Prop :=
  forall q n w, 0 < q < 1 -> are_weights n w ->
  (forall F, is_demand F ->
     policy_cost q n (blend w) F <= policy_cost q n (mixture w) F /\
     relative_regret q n (blend w) F <= relative_regret q n (mixture w) F) /\
  (forall mu, policy_cost q n (blend w) (bernoulli mu) =
              policy_cost q n (mixture w) (bernoulli mu)) /\
  exists worst, is_sup is_demand (relative_regret q n (mixture w)) worst /\
                is_sup is_demand (relative_regret q n (blend w)) worst.

(* From rank r to rank r + 1 the regret rises for means up to 1 - q, and falls for means from
   1 - q on. It does so strictly inside, and so do the suprema. *)
Definition lemma_e4 : Prop :=
  forall q n r, 0 < q < 1 -> (1 <= r < n)%nat ->
  let lower mu := relative_regret q n (mixture (rank r)) (bernoulli mu) in
  let higher mu := relative_regret q n (mixture (rank (S r))) (bernoulli mu) in
  (forall mu, 0 <= mu <= 1 - q -> lower mu <= higher mu) /\
  (forall mu, 0 < mu < 1 - q -> lower mu < higher mu) /\
  (exists s t, s < t /\
     is_sup (between 0 (1 - q)) lower s /\ is_sup (between 0 (1 - q)) higher t) /\
  (forall mu, 1 - q <= mu <= 1 -> higher mu <= lower mu) /\
  (forall mu, 1 - q < mu < 1 -> higher mu < lower mu) /\
  (exists s t, t < s /\
     is_sup (between (1 - q) 1) lower s /\ is_sup (between (1 - q) 1) higher t).

(* Some prior on the two means makes ranks k - 1 and k, and so each mixture of the two, best
   responses among all policies. *)
Definition proposition_5 : Prop :=
  forall q n k low high, 0 < q < 1 -> (2 <= k <= n)%nat -> 0 < low < 1 - q -> 1 - q < high < 1 ->
  exists delta, 0 < delta < 1 /\
  let risk pi := delta * relative_regret q n pi (bernoulli high) +
                 (1 - delta) * relative_regret q n pi (bernoulli low) in
  forall gamma pi, 0 <= gamma <= 1 -> is_policy pi -> risk (mixture (two_ranks k gamma)) <= risk pi.

(* The checker's Prior rule: no policy has a worst case below T(J), even on Bernoulli demand. *)
Definition prior_risk q n A B delta r :=
  delta * under Relative q n (rank r) A + (1 - delta) * over Relative q n (rank r) B.
Definition prior_passes q n A B delta J :=
  let T := prior_risk q n A B delta in
  0 <= A < q /\ 0 <= B < 1 - q /\ 0 <= delta <= 1 /\ (1 <= J <= n)%nat /\
  ((1 < J)%nat -> T J <= T (J - 1)%nat) /\ ((J < n)%nat -> T J <= T (J + 1)%nat).
Definition prior_bound : Prop :=
  forall q n A B delta J, 0 < q < 1 -> prior_passes q n A B delta J ->
  forall pi U, is_policy pi ->
  (forall mu, 0 < mu < 1 -> relative_regret q n pi (bernoulli mu) <= U) ->
  prior_risk q n A B delta J <= U.

(* The checker's Peak rule, in its two cases: how high the peak is, and where. An over curve is an
   under curve too. *)
Definition are_adjacent (w : lottery nat) :=
  exists k, forall r, In r (outcomes w) -> r = k \/ r = S k.
Definition peak_passes_at_0 q n w :=
  q * (INR n - 1) * (1 - 2 * first_weight w) <= 2 * first_weight w.
Definition peak_passes scale q n w X Y :=
  0 < X <= Y /\ Y < q /\ 0 <= slope scale q n w X /\ slope scale q n w Y <= 0.
Definition peak_rule : Prop :=
  forall q n w, 0 < q < 1 -> are_weights n w -> are_adjacent w ->
  (peak_passes_at_0 q n w ->
    let f := under Relative q n w in
    is_sup (between 0 q) f (f 0) /\ forall a, 0 < a <= q -> f a < f 0) /\
  forall scale X Y, peak_passes scale q n w X Y ->
    let f := under scale q n w in
    exists top, is_sup (between 0 q) f top /\
      f Y <= top <= f Y * (q - X) * divisor scale q Y / ((q - Y) * divisor scale q X) /\
      forall a, 0 <= a <= q -> f a = top -> X <= a <= Y.

(* The checker's Piece rule, and the test by which it decides the sign of a quadratic. *)
Definition steepest_point (n r : nat) X Y :=
  if n =? 1 then X else Rmax X (Rmin Y ((INR r - 1) / (INR n - 1))).
Definition piece_passes scale q n w X Y U :=
  let M := mean w (fun r => density n r (steepest_point n r X Y)) in
  0 <= X < Y /\ Y <= q /\
  forall a, X <= a <= Y -> 0 <= U * divisor scale q a - (q - a) * (level n w X + M * (a - X)).
Definition piece_rule : Prop :=
  forall scale q n w X Y U, 0 < q < 1 -> are_weights n w -> piece_passes scale q n w X Y U ->
  forall a, X <= a <= Y -> under scale q n w a <= U.

Definition quadratic_rule : Prop :=
  forall c0 c1 c2 X Y, X <= Y ->
  let p a := c0 + c1 * a + c2 * a ^ 2 in
  let vertex := - c1 / (2 * c2) in
  (forall a, X <= a <= Y -> 0 <= p a) <->
  0 <= p X /\ 0 <= p Y /\ (0 < c2 -> X < vertex < Y -> 0 <= p vertex).

(* Up to rank q n the under peak is the higher one, as for rank j at q = j / n. From rank q n + 1 on
   the over peak is. The minimax policy's k is the least rank whose under peak is not the higher,
   or n if there is none. So k is c or c + 1, for c = ceil(q n). *)
Definition under_is_higher q n r := exists u o, are_peaks Relative q n (rank r) u o /\ o < u.
Definition over_is_higher q n r := exists u o, are_peaks Relative q n (rank r) u o /\ u < o.
Definition is_minimax_rank q n k :=
  (1 <= k <= n)%nat /\ (forall r, (1 <= r < k)%nat -> under_is_higher q n r) /\
  (k = n \/ ~ under_is_higher q n k).
Definition rank_remark : Prop :=
  forall q n, 0 < q < 1 -> (1 <= n)%nat ->
  (forall r, (1 <= r)%nat -> INR r <= q * INR n -> under_is_higher q n r) /\
  (forall r, (r <= n)%nat -> q * INR n + 1 <= INR r -> over_is_higher q n r) /\
  (exists k, is_minimax_rank q n k) /\
  forall c k, INR c - 1 < q * INR n <= INR c -> is_minimax_rank q n k -> k = c \/ k = S c.

(* The mixture and the blend have one worst case, and no policy has a lower one, even if only
   Bernoulli demand counts against it. *)
Definition is_minimax q n w := exists worst,
  is_sup is_demand (relative_regret q n (mixture w)) worst /\
  is_sup is_demand (relative_regret q n (blend w)) worst /\
  forall pi U, is_policy pi ->
    (forall mu, 0 < mu < 1 -> relative_regret q n pi (bernoulli mu) <= U) -> worst <= U.
Definition has_equal_peaks q n w := exists top, are_peaks Relative q n w top top.

(* At a degenerate n, rank 1 or rank n is minimax. At any other n, some mixture of the ranks k - 1
   and k has equal peaks. Every mixture of two adjacent ranks with equal peaks is minimax. *)
Definition theorem_4 : Prop :=
  forall q n, 0 < q < 1 -> (1 <= n)%nat ->
  (~ under_is_higher q n 1 -> is_minimax q n (rank 1)) /\
  (~ over_is_higher q n n -> is_minimax q n (rank n)) /\
  (under_is_higher q n 1 -> over_is_higher q n n -> forall k, is_minimax_rank q n k ->
     (2 <= k)%nat /\ exists gamma, 0 <= gamma <= 1 /\ has_equal_peaks q n (two_ranks k gamma)) /\
  forall k gamma, (2 <= k <= n)%nat -> 0 <= gamma <= 1 ->
    has_equal_peaks q n (two_ranks k gamma) -> is_minimax q n (two_ranks k gamma).

(* No demand makes a bad order more likely than some value of h, and demands on three points come
   as close as we like to each value of h. So the worst chance is the maximum of h over [0, 1]. *)
Definition chance_bound : Prop :=
  forall q n w e, 0 < q < 1 -> are_weights n w -> 0 < e ->
  let chance := bad_chance q n e (mixture w) in
  let h := chance_curve q n e w in
  (forall F, is_demand F -> exists t, 0 <= t <= 1 /\ chance F <= h t) /\
  forall t delta, 0 <= t <= 1 -> 0 < delta ->
    exists F, is_demand F /\ length F = 3%nat /\ h t - delta <= chance F.
