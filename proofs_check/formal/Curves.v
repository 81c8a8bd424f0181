(* The under and over curves are polynomials, so they have peaks. *)
From Formal Require Export Binomial.

Lemma level_between n w a : are_weights n w -> 0 <= a <= 1 -> 0 <= level n w a <= 1.
Proof. intros [Hw _] Ha. apply mean_between; auto using at_least_between. Qed.

Lemma level_at_0 n w : are_weights n w -> level n w 0 = 0.
Proof.
  intros [Hw Hr]. rewrite <- (mean_const w 0 Hw) at 2. apply mean_ext. intros r H%Hr.
  now apply at_least_at_0.
Qed.

Lemma level_mirror n w a : are_weights n w -> level n (mirror n w) (1 - a) = 1 - level n w a.
Proof.
  intros [Hw Hr]. unfold level, mirror. rewrite (mean_map w (fun r => n + 1 - r)%nat).
  rewrite (mean_affine w (fun r => at_least n r a) _ (-1) 1); [ring|easy|].
  intros r H%Hr. rewrite at_least_mirror by lia. ring.
Qed.

Lemma level_derive n w a : are_weights n w -> is_derive (level n w) a (level_slope n w a).
Proof.
  intros [_ Hr]. apply (mean_derive w (at_least n)). intros r H%Hr. now apply at_least_derive.
Qed.

Lemma level_rises n w a b : are_weights n w -> 0 <= a <= b -> b <= 1 -> level n w a <= level n w b.
Proof.
  intros Hw Ha Hb. apply (rises _ (level_slope n w)); [easy|intros x _; now apply level_derive|].
  intros x Hx. apply mean_lower; [apply Hw|]. intros r _. apply density_nonneg. lra.
Qed.

Lemma divisor_pos scale q a : q < 1 -> 0 < a -> 0 < divisor scale q a.
Proof. destruct scale; simpl; nra. Qed.

Lemma under_quotient scale q n w a :
  a <> 0 -> under scale q n w a = (q - a) * level n w a / divisor scale q a.
Proof. intros Ha. destruct scale; simpl; [now destruct Req_EM_T|field]. Qed.

Lemma under_rank q n r a : a <> 0 ->
  under Relative q n (rank r) a = (q - a) / ((1 - q) * a) * at_least n r a.
Proof. intros Ha. rewrite under_quotient by easy. unfold level, Rdiv. simpl. ring. Qed.

Lemma under_pair q n r s gamma a :
  under Relative q n [(1 - gamma, r); (gamma, s)] a =
    (1 - gamma) * under Relative q n (rank r) a + gamma * under Relative q n (rank s) a.
Proof. unfold under, first_weight, level, Rdiv. destruct Req_EM_T; simpl; ring. Qed.

Lemma under_two_ranks q n k gamma a :
  under Relative q n (two_ranks k gamma) a =
    (1 - gamma) * under Relative q n (rank (k - 1)) a + gamma * under Relative q n (rank k) a.
Proof. apply under_pair. Qed.

Lemma over_two_ranks q n k gamma a :
  over Relative q n (two_ranks k gamma) a =
    (1 - gamma) * over Relative q n (rank (k - 1)) a + gamma * over Relative q n (rank k) a.
Proof. apply under_pair. Qed.

Lemma under_polynomial q n w a : q < 1 -> are_weights n w ->
  under Relative q n w a =
    (q - a) / (1 - q) * mean w (fun r => bernstein_over_a n (from_rank n r) a).
Proof.
  intros Hq [_ Hr]. simpl. destruct Req_EM_T as [->|Ha].
  - rewrite (mean_ext w _ (fun r => INR n * if r =? 1 then 1 else 0)).
    + rewrite mean_scale. unfold first_weight. field. lra.
    + intros [|[|r]] H%Hr; [lia| |]; rewrite bernstein_over_a_at_0 by (easy || lia);
        unfold from_rank; cbn [Nat.leb Nat.eqb]; rewrite ?choose_1; ring.
  - unfold level. rewrite (mean_ext w _ (fun r => a * bernstein_over_a n (from_rank n r) a)).
    + rewrite mean_scale. field. lra.
    + intros r _. now rewrite at_least_bernstein, bernstein_factor.
Qed.

Lemma under_derivable scale q n w a : q < 1 -> are_weights n w -> ex_derive (under scale q n w) a.
Proof.
  intros Hq Hw. destruct scale.
  - eapply ex_derive_ext; [intros x; symmetry; now apply under_polynomial|].
    apply ex_derive_mult; [now auto_derive|].
    apply (mean_derivable w (fun r => bernstein_over_a n (from_rank n r))).
    intros [|r] H%Hw; [lia|]. now apply bernstein_over_a_derivable.
  - unfold under. apply ex_derive_mult; [now auto_derive|]. eexists. now apply level_derive.
Qed.

Lemma under_at_q scale q n w : 0 < q -> under scale q n w q = 0.
Proof. intros Hq. rewrite under_quotient by lra. unfold Rdiv. ring. Qed.

Definition is_peak scale q n w a :=
  0 <= a <= q /\ is_sup (between 0 q) (under scale q n w) (under scale q n w a).

Lemma peak_exists scale q n w : 0 < q < 1 -> are_weights n w -> exists a, is_peak scale q n w a.
Proof.
  intros Hq Hw. destruct (continuity_ab_maj (under scale q n w) 0 q) as (a & Hmax & Ha); [lra| |].
  - intros a _. now apply derivable_continuous, under_derivable.
  - exists a. split; [easy|now apply maximum_is_sup].
Qed.

Lemma peaks_exist scale q n w :
  0 < q < 1 -> are_weights n w -> exists u o, are_peaks scale q n w u o.
Proof.
  intros Hq Hw. destruct (peak_exists scale q n w Hq Hw) as (a & _ & Ha).
  destruct (peak_exists scale (1 - q) n (mirror n w)) as (b & _ & Hb);
    [lra|now apply mirror_weights|].
  do 2 eexists. split; eassumption.
Qed.

Lemma peak_nonneg scale q n w top : 0 < q -> is_sup (between 0 q) (under scale q n w) top ->
  0 <= top.
Proof. intros Hq [H _]. rewrite <- (under_at_q scale q n w Hq). apply H. red. lra. Qed.

(* Only the curve of rank 1 can have its peak at an end. *)
Lemma peak_is_inside q n r : 0 < q < 1 -> (2 <= r <= n)%nat ->
  exists a, 0 < a < q /\ is_peak Relative q n (rank r) a.
Proof.
  intros Hq Hr. destruct (peak_exists Relative q n (rank r) Hq) as (a & Ha & Hsup);
    [apply rank_weights; lia|].
  exists a. split; [|easy].
  assert (0 < under Relative q n (rank r) a) as Hpos.
  { apply Rlt_le_trans with (under Relative q n (rank r) (q / 2)); [|apply Hsup; red; lra].
    rewrite under_rank by lra. assert (0 < at_least n r (q / 2))
      by (apply at_least_pos; lia || lra).
    positive. }
  enough (a <> 0 /\ a <> q) by lra. split; intros ->; [|rewrite under_at_q in Hpos; lra].
  revert Hpos. unfold under, first_weight. destruct Req_EM_T; [|easy].
  destruct r as [|[|r]]; [lia..|]. simpl. lra.
Qed.

(* A bound on (0, c) holds at 0 too. *)
Lemma under_bound_at_0 scale q n w c U : q < 1 -> are_weights n w -> 0 < c ->
  (forall a, 0 < a <= c -> under scale q n w a <= U) ->
  forall a, 0 <= a <= c -> under scale q n w a <= U.
Proof.
  intros Hq Hw Hc H a [[Ha| <-] Hac]; [now apply H|].
  apply (bound_at_0 _ c); [now apply under_derivable|easy|]. intros x Hx. apply H. lra.
Qed.
