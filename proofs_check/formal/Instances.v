(* No theorem is empty: each is applied here to numbers that meet all of its hypotheses. *)
From Coquelicot Require Import Continuity RInt.
From Formal Require Import Evaluate AnyDemand Chance LemmaE4 Peak Piece Theorem4.

Definition demand : lottery R := [(1/5, 0); (1/2, 3); (3/10, 10)].
Definition weights := two_ranks 3 (1/4).

Lemma demand_is_valid : is_demand_up_to 10 demand.
Proof. by_inspection. Qed.

Lemma weights_are_valid : are_weights 3 weights.
Proof. by_inspection. Qed.

Lemma deterministic_is_policy order : is_policy (deterministic order).
Proof. intros s. apply certain_is_lottery. Qed.

Example least_cost_is_least_applies : least_cost (7/10) demand <= order_cost (7/10) demand PI.
Proof. apply least_cost_is_least_holds; [lra|apply demand_is_valid]. Qed.

Example theorem_1_applies :
  (exists u o, are_peaks Relative (7/10) 3 weights u o /\
     relative_regret (7/10) 3 (mixture weights) demand <= Rmax u o) /\
  (exists u o, are_peaks Absolute (7/10) 3 weights u o /\
     absolute_regret (7/10) 3 (mixture weights) demand <= 10 * Rmax u o).
Proof.
  destruct (theorem_1_holds (7/10) 3%nat weights ltac:(lra) weights_are_valid)
    as [Hrelative Habsolute]. split.
  - destruct Hrelative as (_ & _ & _ & u & o & Hpeaks & _ & H). exists u, o.
    split; [easy|apply H, demand_is_valid].
  - destruct (Habsolute 10) as (_ & _ & u & o & Hpeaks & H); [lra|]. exists u, o.
    split; [easy|apply H, demand_is_valid].
Qed.

(* Demand that is uniform on [0, 1] takes infinitely many values. *)
Definition uniform : expectation := fun f => RInt f 0 1.

Lemma uniform_is_any_demand : is_any_demand uniform /\ mean_excess uniform 1 = 0.
Proof.
  assert (forall f, has_bounded_slope f -> ex_RInt f 0 1) as Hintegrable.
  { intros f [L Hf]. apply (@ex_RInt_continuous R_CompleteNormedModule). intros x _.
    now apply continuity_pt_filterlim, (lipschitz_continuous L). }
  assert (forall c, uniform (fun _ => c) = c) as Hconst.
  { intros c. unfold uniform. rewrite RInt_const. change ((1 - 0) * c = c). ring. }
  assert (mean_excess uniform 1 = 0).
  { rewrite <- (Hconst 0). apply RInt_ext. intros x. by_cases; lra. }
  repeat split; [easy| | | |easy].
  - intros f g a b Hf%Hintegrable Hg%Hintegrable. apply is_RInt_unique.
    apply (is_RInt_plus (fun d => a * f d) (fun d => b * g d));
      now apply (@is_RInt_scal R_NormedModule), (@RInt_correct R_CompleteNormedModule).
  - intros f Hf Hsign. apply RInt_ge_0; [lra|auto|]. intros x Hx. apply Hsign. lra.
  - intros epsilon Hepsilon. exists 1. lra.
Qed.

Example theorem_1_any_demand_applies :
  let ours := any_policy_cost (7/10) 3 (blend weights) uniform in
  let best := uniform (cost (7/10) (7/10)) in
  (exists u o, are_peaks Relative (7/10) 3 weights u o /\ ours <= (1 + Rmax u o) * best) /\
  (exists u o, are_peaks Absolute (7/10) 3 weights u o /\ ours <= best + 1 * Rmax u o).
Proof.
  assert (0 < 7/10 < 1) as Hq by lra. destruct uniform_is_any_demand as [Hdemand Hbounded].
  pose proof (fun u o => proj2 theorem_1_any_demand_holds (7/10) 3%nat weights _ uniform (7/10) u o
    Hq weights_are_valid (or_intror eq_refl) Hdemand) as H.
  split; [destruct (peaks_exist Relative _ _ _ Hq weights_are_valid) as (u & o & Hpeaks)
         |destruct (peaks_exist Absolute _ _ _ Hq weights_are_valid) as (u & o & Hpeaks)];
    exists u, o; (split; [easy|apply H; easy || lra]).
Qed.

Example corollary_1_applies :
  policy_cost (7/10) 3 (blend weights) demand <= policy_cost (7/10) 3 (mixture weights) demand.
Proof.
  apply (corollary_1_holds (7/10) 3%nat weights ltac:(lra) weights_are_valid), demand_is_valid.
Qed.

Example lemma_e4_applies :
  relative_regret (9/10) 20 (mixture (rank 19)) (bernoulli (1/5)) <
  relative_regret (9/10) 20 (mixture (rank 18)) (bernoulli (1/5)).
Proof. apply (lemma_e4_holds (9/10) 20%nat 18%nat); lia || lra. Qed.

(* The rival here orders the average of its 20 samples. *)
Example proposition_5_applies : exists delta, 0 < delta < 1 /\
  let risk pi := delta * relative_regret (9/10) 20 pi (bernoulli (1/5)) +
                 (1 - delta) * relative_regret (9/10) 20 pi (bernoulli (1/25)) in
  risk (mixture (two_ranks 19 (1/2))) <= risk (deterministic (fun s => fold_right Rplus 0 s / 20)).
Proof.
  destruct (proposition_5_holds (9/10) 20%nat 19%nat (1/25) (1/5)) as (delta & Hdelta & H);
    [lia || lra..|].
  exists delta. split; [easy|]. cbv beta zeta in H |- *.
  exact (H (1/2) _ ltac:(lra) (deterministic_is_policy _)).
Qed.

(* The line `prior 0 0 1/2 1` at q = 1/2 and n = 2. The even mixture of the two ranks meets its
   bound of 1. *)
Example prior_bound_applies :
  let is_bound pi U := forall mu, 0 < mu < 1 -> relative_regret (1/2) 2 pi (bernoulli mu) <= U in
  (forall pi U, is_policy pi -> is_bound pi U -> 1 <= U) /\
    is_bound (mixture (two_ranks 2 (1/2))) 1.
Proof.
  split.
  - intros pi U Hpi HU. apply Rle_trans with (prior_risk (1/2) 2 0 0 (1/2) 1); [expand; lra|].
    apply prior_bound_holds with (pi := pi); [lra| |exact Hpi|exact HU].
    expand. repeat split; lia || lra.
  - intros mu Hmu. assert (are_weights 2 (two_ranks 2 (1/2))) by by_inspection.
    destruct (Rle_dec mu (1/2)); [rewrite relative_over|replace mu with (1 - (1 - mu))
      by ring; rewrite relative_under];
      try (easy || lra); expand; apply quotient_at_most; nra.
Qed.

Example prior_passes_inside : prior_passes (7/10) 3 (2/5) (1/10) (1/2) 3.
Proof. expand. repeat split; lia || lra. Qed.

Example peak_rule_applies :
  is_sup (between 0 (1/2)) (under Relative (1/2) 3 (two_ranks 2 (1/2))) (3/2) /\
  exists top, is_sup (between 0 (7/10)) (under Absolute (7/10) 3 weights) top /\
    8/100 <= top <= 1/10.
Proof.
  split.
  - replace (3/2) with (under Relative (1/2) 3 (two_ranks 2 (1/2)) 0) by (expand; field).
    destruct (peak_rule_holds (1/2) 3%nat (two_ranks 2 (1/2))) as [H _];
      [lra|by_inspection|exists 1%nat; by_inspection|].
    apply H. expand. lra.
  - destruct (peak_rule_holds (7/10) 3%nat weights ltac:(lra) weights_are_valid) as [_ H];
      [exists 2%nat; by_inspection|].
    destruct (H Absolute (43/100) (45/100)) as (top & Htop & Hrange & _);
      [unfold weights; expand; lra|].
    exists top. split; [easy|]. revert Hrange. unfold weights. expand. lra.
Qed.

(* The line `piece 0 1/2`, for ranks that are not adjacent. *)
Example piece_rule_applies a :
  0 <= a <= 1/2 -> under Relative (1/2) 3 [(1/4, 1%nat); (3/4, 3%nat)] a <= 23/10.
Proof.
  apply piece_rule_holds; [lra|by_inspection|]. expand. repeat split; try lra. intros x Hx. nra.
Qed.

Example quadratic_rule_applies a : 0 <= a <= 1 -> 0 <= 1 + -3 * a + 3 * a ^ 2.
Proof. revert a. apply quadratic_rule_holds; lra. Qed.

Example rank_remark_applies :
  under_is_higher (9/10) 20 18 /\ over_is_higher (9/10) 20 19 /\
  exists k, is_minimax_rank (9/10) 20 k /\ (k = 18 \/ k = 19)%nat.
Proof.
  destruct (rank_remark_holds (9/10) 20%nat) as (Hunder & Hover & [k Hk] & Hnear); [lra|lia|].
  split; [apply Hunder; [lia|simpl; lra]|]. split; [apply Hover; [lia|simpl; lra]|].
  exists k. split; [easy|]. apply Hnear; [simpl; lra|easy].
Qed.

(* At q = 9/10, one sample is a degenerate size and 20 are not. *)
Example theorem_4_applies :
  is_minimax (9/10) 1 (rank 1) /\
  exists gamma, 0 <= gamma <= 1 /\ is_minimax (9/10) 20 (two_ranks 19 gamma).
Proof.
  assert (forall q, 0 < q < 1 -> is_minimax q 1 (rank 1)) as Hsingle.
  { intros q Hq. destruct (theorem_4_holds q 1%nat Hq) as (Hfirst & Hlast & _); [lia|].
    destruct (Classical_Prop.classic (under_is_higher q 1 1)) as [H|]; [|now auto].
    apply Hlast. exact (only_one_is_higher _ _ _ H). }
  split; [apply Hsingle; lra|].
  destruct (rank_remark_holds (9/10) 20%nat) as (Hunder & Hover & _); [lra|lia|].
  destruct (theorem_4_holds (9/10) 20%nat) as (_ & _ & Hexists & Hequal); [lra|lia|].
  destruct Hexists with (k := 19%nat) as (_ & gamma & Hgamma & Hpeaks);
    [apply Hunder; [lia|simpl; lra]|apply Hover; [lia|simpl; lra]| |].
  - repeat split; [lia..| |right].
    + intros r Hr. apply Hunder; [lia|].
    apply Rle_trans with (INR 18); [apply le_INR; lia|simpl; lra].
    + intros H. apply (only_one_is_higher _ _ _ H), Hover; [lia|simpl; lra].
  - exists gamma. split; [easy|apply Hequal; [lia|easy..]].
Qed.

(* At q = 1/2, the worst chance that one sample costs more than twice the least is 1/2. *)
Example chance_bound_applies :
  let chance := bad_chance (1/2) 1 1 (mixture (rank 1)) in
  (forall F, is_demand F -> chance F <= 1/2) /\
  exists F, is_demand F /\ length F = 3%nat /\ 499/1000 <= chance F.
Proof.
  destruct (chance_bound_holds (1/2) 1%nat (rank 1) 1) as [Hceiling Hfloor];
    [lra|by_inspection|lra|].
  assert (forall t, 0 <= t <= 1 ->
    chance_curve (1/2) 1 1 (rank 1) t = (1 + 4 * t * (1 - t)) / (3 + 4 * t * (1 - t))) as Hcurve.
  { intros t Ht. unfold chance_curve, tail_mass. expand. field. nra. }
  split.
  - intros F (t & Ht & H)%Hceiling. apply (Rle_trans _ _ _ H). rewrite Hcurve by easy.
    pose proof (pow2_ge_0 (2 * t - 1)). apply quotient_at_most; nra.
  - destruct (Hfloor (1/2) (1/1000)) as (F & HF & Hthree & H); [lra..|]. exists F.
    split; [easy|]. split; [easy|]. eapply Rle_trans; [|exact H]. rewrite Hcurve by lra.
    right. field.
Qed.
