(* The chance of a bad order. The bad orders lie in two tails of demand, and each tail's share of
   the least cost limits its mass. *)
From Coq Require Import Classical_Prop.
From Formal Require Export Cost Curves.

(** * The mass a(s) *)

Lemma tail_mass_between q e s : 0 < q < 1 -> 0 < e -> 0 <= s -> 0 <= tail_mass q e s < q.
Proof.
  intros Hq He Hs. assert (0 < e * (1 - q)) by positive. unfold tail_mass. split; [positive|].
  apply Rminus_gt_0_lt.
  replace (q - _) with (q * (e * (1 - q)) / (s + e * (1 - q))) by (field; lra). positive.
Qed.

Lemma tail_mass_inverse q e s : 0 < q < 1 -> 0 < e -> 0 <= s ->
  (1 - q) * tail_mass q e s / (q - tail_mass q e s) = s / e.
Proof.
  intros Hq He Hs. assert (0 < e * (1 - q)) by positive. unfold tail_mass. field. nra.
Qed.

(** * One tail *)

Lemma below_all (v : R -> R) l : exists y, forall d, In d l -> y < v d.
Proof.
  induction l as [|x l [y IH]]; [now exists 0|].
  exists (Rmin y (v x - 1)). intros d [<-|Hd%IH]; by_cases; lra.
Qed.

Lemma just_below z l : exists y, y < z /\ forall d, In d l -> d < z -> d <= y.
Proof.
  induction l as [|x l (y & Hy & IH)]; [exists (z - 1); split; [lra|easy]|].
  destruct (Rlt_dec x z); [exists (Rmax x y)|exists y];
    (split; [|intros d [<-|Hd]; [|specialize (IH d Hd)]]); by_cases; lra.
Qed.

(* The part of the cost of the order x that comes from surplus. Demand d is read as v(d), so that
   v(d) = -d and 1 - q give the part that comes from shortage. *)
Definition surplus_cost q (F : lottery R) (v : R -> R) x :=
  (1 - q) * mean F (fun d => Rmax (v x - v d) 0).

Lemma surplus_cost_nonneg q F v x : q < 1 -> is_lottery F -> 0 <= surplus_cost q F v x.
Proof. intros Hq HF. apply Rmult_le_pos; [lra|]. apply mean_lower; auto using Rmax_r. Qed.

Lemma order_cost_in_parts q F x :
  order_cost q F x = surplus_cost q F id x + surplus_cost (1 - q) F Ropp x.
Proof.
  unfold surplus_cost, id. rewrite <- mean_linear. apply mean_ext. intros d _. by_cases; nra.
Qed.

Section Tail.
Variables (q e t best : R) (F : lottery R) (v price : R -> R).
Hypotheses (Hq : 0 < q < 1) (He : 0 < e) (Ht : 0 <= t) (HF : is_lottery F).
Hypothesis Hprice : forall x, price x = mean F (fun d => cost q (v x) (v d)).
Hypothesis Hshare : surplus_cost q F v best = t * price best.

Let mass y := mean F (fun d => at_most (v d) y).

Lemma mass_up_to_bad_order x :
  v x <= v best -> (1 + e) * price best < price x -> mass (v x) <= tail_mass q e t.
Proof.
  intros Hx Hbad. set (l := v best - v x).
  assert (0 <= price best) by (rewrite Hprice; apply mean_lower; auto using cost_nonneg).
  assert (price x - price best <= - l * mass (v x) + q * l) as Hslope.
  { unfold mass. rewrite <- (mean_affine F _ _ _ _ HF (fun _ _ => eq_refl)), !Hprice.
    replace (_ - _) with (mean F (fun d => 1 * cost q (v x) (v d) + -1 * cost q (v best) (v d)))
      by (rewrite mean_linear; ring).
    apply mean_le; [easy|]. intros d _. unfold l. by_cases; nra. }
  assert ((1 - q) * (l * mass (v x)) <= t * price best) as Hsurplus.
  { rewrite <- Hshare. apply Rmult_le_compat_l; [lra|]. unfold mass. rewrite <- mean_scale.
    apply mean_le; [easy|]. intros d _. unfold l. by_cases; lra. }
  assert (0 < l) by (destruct (Req_dec l 0) as [E|]; [rewrite E in Hslope; nra|unfold l in *; lra]).
  replace (mass (v x)) with (mass (v x) / 1) by field.
  apply quotient_le; [lra|nra|]. apply (Rmult_le_reg_l l); [easy|].
  apply (Rmult_le_compat_l e) in Hsurplus; [|lra].
  assert (t * (e * price best) <= t * (- l * mass (v x) + q * l)) by (apply Rmult_le_compat_l; lra).
  lra.
Qed.

(* The tail ends at the bad value of demand that is nearest to the best order. *)
Lemma bad_orders_in_tail : exists y, mass y <= tail_mass q e t /\
  forall x, In x (outcomes F) -> v x <= v best -> (1 + e) * price best < price x -> v x <= y.
Proof.
  destruct (nearest (fun x => if Rlt_dec ((1 + e) * price best) (price x) then v best - v x else -1)
    (outcomes F)) as [Hnone|(m & _ & Hm & Hnearest)].
  - destruct (below_all v (outcomes F)) as [y Hy]. exists y. split.
    + apply Rle_trans with 0; [|now apply tail_mass_between].
      apply (mean_between F _ 0); [easy|]. intros d Hd%Hy. by_cases; lra.
    + intros x Hx%Hnone. destruct Rlt_dec; lra.
  - exists (v m). destruct Rlt_dec; [|lra]. split; [apply mass_up_to_bad_order; lra|].
    intros x Hx%Hnearest. destruct Rlt_dec; lra.
Qed.
End Tail.

(** * Both tails *)

Definition outside lo hi x := at_most x lo + (1 - at_most x hi).

Lemma share_exists a b : 0 <= a -> 0 <= b -> exists t, 0 <= t <= 1 /\ a = t * (a + b).
Proof.
  intros [Ha| <-] Hb; [exists (a / (a + b))|exists 0; lra].
  repeat split; [positive|apply quotient_at_most; lra|field; lra].
Qed.

Lemma bad_orders_outside q e F : 0 < q < 1 -> 0 < e -> is_lottery F ->
  exists t lo hi, 0 <= t <= 1 /\
    cdf F lo <= tail_mass q e t /\ 1 - cdf F hi <= tail_mass (1 - q) e (1 - t) /\
    forall x, In x (outcomes F) -> bad_order q e F x <= outside lo hi x.
Proof.
  intros Hq He HF. destruct (least_cost_spec q F HF) as [(best & _ & Hbest) _].
  destruct (share_exists (surplus_cost q F id best) (surplus_cost (1 - q) F Ropp best))
    as (t & Ht & Hshare); [apply surplus_cost_nonneg; easy || lra..|].
  pose proof (order_cost_in_parts q F best) as Hparts. rewrite <- Hparts in Hshare.
  destruct (bad_orders_in_tail q e t best F id (order_cost q F)) as (lo & Hlo & Hbelow); [easy..|].
  destruct (bad_orders_in_tail (1 - q) e (1 - t) best F Ropp (order_cost q F))
    as (y & Hy & Habove); try (easy || lra).
  { intros x. apply mean_ext. intros d _. by_cases; nra. }
  destruct (just_below (- y) (outcomes F)) as (hi & Hhi & Hgap).
  exists t, lo, hi. split; [easy|]. split; [exact Hlo|]. split.
  - rewrite (mean_affine F (fun d => at_most d hi) _ (-1) 1) in Hy; [unfold cdf; lra|easy|].
    intros d Hd. specialize (Hgap d Hd). by_cases; lra.
  - intros x Hx. generalize (Hbelow x Hx) (Habove x Hx). unfold bad_order, outside, id.
    rewrite Hbest. destruct Rlt_dec; by_cases; lra.
Qed.

(** * Demand on three points *)

Definition three_point q A B : lottery R :=
  [(A, 0); (1 - A - B, / (q - A)); (B, / (q - A) + / (1 - q - B))].

(* Each outer point costs 1 more than the middle one. *)
Lemma three_point_spec q e A B : 0 < q < 1 -> 0 < e -> 0 <= A < q -> 0 <= B < 1 - q ->
  e * ((1 - q) * A / (q - A) + q * B / (1 - q - B)) < 1 ->
  let F := three_point q A B in let middle := / (q - A) in
  is_demand F /\ cdf F 0 = A /\ 1 - cdf F middle = B /\
  forall x, In x (outcomes F) -> outside 0 middle x <= bad_order q e F x.
Proof.
  intros Hq He HA HB Hsmall F middle.
  assert (0 < / (q - A) /\ 0 < / (1 - q - B)) as [Hl Hu] by (split; positive).
  assert (is_demand F) as HF.
  { repeat split; simpl; [intros p x [[= <- _]|[[= <- _]|[[= <- _]|[]]]]| |intros d H]; lra. }
  split; [easy|]. do 2 (split; [unfold cdf, middle; simpl; by_cases; lra|]).
  set (c := (1 - q) * A / (q - A) + q * B / (1 - q - B)) in Hsmall.
  assert (order_cost q F 0 = c + 1 /\ order_cost q F middle = c /\
          order_cost q F (middle + / (1 - q - B)) = c + 1) as (Hlow & Hmiddle & Hhigh).
  { unfold order_cost, middle, c. simpl. repeat split;
      repeat first [rewrite cost_of_shortage by lra|rewrite cost_of_surplus by lra]; field; lra. }
  assert ((1 + e) * least_cost q F < c + 1).
  { pose proof (least_cost_is_least_holds q F middle Hq HF). nra. }
  unfold outside, bad_order, middle in *.
  intros x [<-|[<-|[<-|[]]]]; cbn [snd]; destruct Rlt_dec; by_cases; lra.
Qed.

(** * The chance *)

Section Mixture.
Variables (q e : R) (n : nat) (w : lottery nat).
Hypotheses (Hq : 0 < q < 1) (He : 0 < e) (Hw : are_weights n w).

Let order_mean F f := sample_mean F n (fun s => mean (mixture w s) f).

Lemma order_mean_le F f g : is_lottery F ->
  (forall x, In x (outcomes F) -> f x <= g x) -> order_mean F f <= order_mean F g.
Proof.
  intros HF H. apply sample_mean_le; [easy|]. intros s Hs. rewrite !mixture_mean.
  apply mean_le; [apply Hw|]. intros r Hr%Hw. eauto using order_statistic_in.
Qed.

Lemma chance_outside F lo hi : is_lottery F ->
  order_mean F (outside lo hi) = level n w (cdf F lo) + level n (mirror n w) (1 - cdf F hi).
Proof.
  intros HF. rewrite level_mirror, <- !mixture_cdf by easy.
  set (below y s := mean w (fun r => at_most (order_statistic r s) y)).
  transitivity (sample_mean F n (fun s => 1 * mean [(1, lo); (-1, hi)] (fun y => below y s) + 1)).
  - apply sample_mean_ext. intros s _. unfold below. rewrite mixture_mean, mean_swap.
    apply mean_affine; [apply Hw|]. intros r _. unfold outside. simpl. ring.
  - rewrite sample_mean_affine, sample_mean_swap by easy. unfold below. simpl. ring.
Qed.

Lemma chance_ceiling F : is_lottery F ->
  exists t, 0 <= t <= 1 /\ bad_chance q n e (mixture w) F <= chance_curve q n e w t.
Proof.
  intros HF. destruct (bad_orders_outside q e F Hq He HF) as (t & lo & hi & Ht & Hlo & Hhi & Hbad).
  exists t. split; [easy|]. apply (Rle_trans _ _ _ (order_mean_le F _ _ HF Hbad)).
  rewrite chance_outside by easy.
  generalize (cdf_between F lo HF) (cdf_between F hi HF) (tail_mass_between q e t)
    (tail_mass_between (1 - q) e (1 - t)). intros.
  apply Rplus_le_compat; apply level_rises; auto using mirror_weights; lra.
Qed.

Let both_tails s s' := level n w (tail_mass q e s) + level n (mirror n w) (tail_mass (1 - q) e s').

Lemma chance_reaches s s' : 0 <= s -> 0 <= s' -> s + s' < 1 ->
  exists F, is_demand F /\ length F = 3%nat /\ both_tails s s' <= bad_chance q n e (mixture w) F.
Proof.
  intros Hs Hs' Hsum. set (A := tail_mass q e s). set (B := tail_mass (1 - q) e s').
  destruct (three_point_spec q e A B Hq He) as (HF & HA & HB & Hbad);
    [apply tail_mass_between; lra..| |].
  { replace (q * B) with ((1 - (1 - q)) * B) by ring. unfold A, B.
    rewrite !tail_mass_inverse by lra. now replace (e * _) with (s + s') by (field; lra). }
  exists (three_point q A B). split; [easy|]. split; [easy|].
  eapply Rle_trans; [|exact (order_mean_le _ _ _ (proj1 HF) Hbad)].
  rewrite chance_outside, HA, HB by apply HF. apply Rle_refl.
Qed.

(* Shrink both shares by the factor 1 - x, and let x fall to 0. *)
Lemma chance_floor t delta : 0 <= t <= 1 -> 0 < delta ->
  exists F, is_demand F /\ length F = 3%nat /\
    chance_curve q n e w t - delta <= bad_chance q n e (mixture w) F.
Proof.
  intros Ht Hdelta. apply NNPP. intros Hnone.
  enough (both_tails ((1 - 0) * t) ((1 - 0) * (1 - t)) <= chance_curve q n e w t - delta) as H.
  { rewrite Rminus_0_r, !Rmult_1_l in H. unfold both_tails, chance_curve in H. lra. }
  apply (bound_at_0 (fun x => both_tails ((1 - x) * t) ((1 - x) * (1 - t))) 1); [|lra|].
  - unfold both_tails, tail_mass. auto_derive.
    repeat split; try (eexists; apply level_derive; auto using mirror_weights); nra.
  - intros x Hx. apply Rnot_lt_le. intros Habove. apply Hnone.
    destruct (chance_reaches ((1 - x) * t) ((1 - x) * (1 - t))) as (F & HF & Hthree & H); [nra..|].
    exists F. split; [easy|]. split; [easy|lra].
Qed.
End Mixture.

Theorem chance_bound_holds : chance_bound.
Proof.
  intros q n w e Hq Hw He. split; [intros F [HF _]; now apply chance_ceiling|].
  now apply chance_floor.
Qed.
