(* Theorem 1 for any distribution. Rounding moves every cost by as little as we like, so each
   bound for finitely many values carries over. *)
From Formal Require Export Rounding Corollary1.

Lemma lottery_is_any_demand F : is_demand F -> is_any_demand (mean F).
Proof.
  intros HF. destruct (demand_is_bounded F HF) as (M & _ & HM). destruct HF as [HF Hsign].
  repeat split; [apply HF|intros; apply mean_linear|intros; apply mean_lower; auto|].
  intros epsilon Hepsilon. exists (Rmax M 1). split; [by_cases; lra|]. unfold mean_excess.
  rewrite (mean_ext F _ (fun _ => 0)), mean_const; [lra|easy|]. intros d Hd%HM.
  generalize (Rmax_l M 1). intros. apply Rmax_right. lra.
Qed.

Lemma lottery_sample_mean F n : forall f, any_sample_mean (mean F) n f = sample_mean F n f.
Proof. induction n; simpl; auto using mean_ext. Qed.

Lemma at_most_in_the_limit a b c : 0 < c -> (forall eta, 0 < eta -> a <= b + c * eta) -> a <= b.
Proof.
  intros Hc H. apply le_epsilon. intros epsilon Hepsilon.
  replace epsilon with (c * (epsilon / c)) by (field; lra). apply H. positive.
Qed.

Section Demand.
Variable E : expectation.
Hypothesis HE : is_any_demand E.

Lemma any_sample_mean_shift n : forall f g c, is_steady f -> is_steady g ->
  (forall s, f s - g s <= c) -> any_sample_mean E n f - any_sample_mean E n g <= c.
Proof.
  induction n as [|n IH]; simpl; intros f g c Hf Hg H; [easy|].
  assert (forall f, is_steady f ->
    has_bounded_slope (fun d => any_sample_mean E n (fun rest => f (d :: rest)))).
  { intros k Hk. exists 1. intros x y. apply IH; auto using steady_tail. intros s. apply (Hk []). }
  apply expect_shift; auto using steady_tail.
Qed.

(* Replace E by F in one sample after another. *)
Lemma close_samples F eta n : is_lottery F -> is_close E F eta -> forall f, is_steady f ->
  any_sample_mean E n f - sample_mean F n f <= INR n * eta.
Proof.
  intros HF Hclose. induction n as [|n IH]; intros f Hf; [simpl; lra|].
  rewrite S_INR. simpl. set (given := fun d => any_sample_mean E n _).
  assert (E given - mean F given <= eta).
  { apply Hclose. intros x y. apply any_sample_mean_shift; auto using steady_tail.
    intros s. apply (Hf []). }
  enough (mean F given - mean F (fun d => sample_mean F n (fun rest => f (d :: rest))) <=
          INR n * eta) by lra.
  apply mean_shift; [easy|]. intros d _. now apply IH, steady_tail.
Qed.

Section Policy.
Variables (q : R) (n : nat) (w : lottery nat) (pi : policy).
Hypotheses (Hq : 0 < q < 1) (Hw : are_weights n w) (Hpi : pi = mixture w \/ pi = blend w).

Lemma close_policy_cost F eta : is_lottery F -> is_close E F eta ->
  any_policy_cost q n pi E <= policy_cost q n (mixture w) F + (INR n + 1) * eta.
Proof.
  intros HF Hclose. pose proof (fun x => cost_lipschitz_in_demand q x Hq) as Hcost.
  assert (is_policy pi /\ policy_cost q n pi F <= policy_cost q n (mixture w) F) as [Hlot Hless].
  { destruct Hpi as [-> | ->]; split;
      [now apply (mixture_is_policy n)|lra|intros s; apply certain_is_lottery|].
    now apply blend_costs_less. }
  unfold any_policy_cost. set (true_cost := fun samples => mean (pi samples) _).
  assert (any_sample_mean E n true_cost - sample_mean F n true_cost <= INR n * eta).
  { apply close_samples, (policy_is_steady w); try apply Hw; try easy. intros x y.
    apply expect_shift; eauto. intros d _. now apply cost_lipschitz_in_order. }
  enough (sample_mean F n true_cost <= 1 * policy_cost q n pi F + eta) by lra.
  unfold policy_cost. rewrite <- sample_mean_affine by easy. apply sample_mean_le; [easy|].
  intros s _. enough (true_cost s - mean (pi s) (order_cost q F) <= eta) by lra.
  apply mean_shift; [easy|]. intros x _. now apply Hclose.
Qed.

Lemma close_least_cost F eta x : is_demand F -> is_close E F eta ->
  least_cost q F <= E (cost q x) + eta.
Proof.
  intros HF Hclose. generalize (least_cost_is_least_holds q F x Hq HF)
    (close_the_other_way E HE F eta _ Hclose (cost_lipschitz_in_demand q x Hq)).
  unfold order_cost. lra.
Qed.

Lemma any_relative_bound u o x : are_peaks Relative q n w u o ->
  any_policy_cost q n pi E <= (1 + Rmax u o) * E (cost q x).
Proof.
  intros Hpeaks. pose proof (worst_nonneg q n w Hq _ u o Hpeaks). pose proof (pos_INR n).
  apply (at_most_in_the_limit _ _ (INR n + 2 + Rmax u o)); [lra|]. intros eta Heta.
  destruct (close_demand E HE eta Heta) as (F & HF & Hclose).
  generalize (close_policy_cost F eta (proj1 HF) Hclose) (close_least_cost F eta x HF Hclose)
    (regret_within_worst q n w Hq Hw u o F Hpeaks HF).
  unfold absolute_regret. nra.
Qed.

Lemma any_absolute_bound u o x M : are_peaks Absolute q n w u o -> 0 < M -> mean_excess E M = 0 ->
  any_policy_cost q n pi E <= E (cost q x) + M * Rmax u o.
Proof.
  intros Hpeaks HM Hbounded. pose proof (pos_INR n).
  apply (at_most_in_the_limit _ _ (INR n + 2)); [lra|]. intros eta Heta.
  destruct (close_demand_up_to E HE M eta) as (F & HF & Hclose); [easy|lra|].
  generalize (close_policy_cost F eta (proj1 (proj1 HF)) Hclose)
    (close_least_cost F eta x (proj1 HF) Hclose)
    (proj1 (absolute_worst_case q n w Hq Hw M u o HM Hpeaks) F HF).
  unfold absolute_regret. lra.
Qed.
End Policy.
End Demand.

Theorem theorem_1_any_demand_holds : theorem_1_any_demand.
Proof.
  split.
  - intros F HF. split; [now apply lottery_is_any_demand|]. intros. apply lottery_sample_mean.
  - intros q n w pi E x u o Hq Hw Hpi HE. split; intros.
    + now apply (any_relative_bound E HE q n w).
    + now apply (any_absolute_bound E HE q n w).
Qed.
