(* Best responses to a prior on two means. The gain from ordering 1 after j zeros changes sign
   once as j grows, so a rank is best. *)
From Formal Require Export Policies.

Section Prior.
Set Default Proof Using "All".
Variables (q A B delta : R) (n : nat).
Hypotheses (Hq : 0 < q < 1) (HA : 0 <= A < q) (HB : 0 <= B < 1 - q) (Hdelta : 0 <= delta <= 1).

Definition risk e := delta * curve q n e A + (1 - delta) * curve (1 - q) n (mirrored n e) B.
Definition under_term j := (q - A) / (1 - q) * shape n j A.
Definition over_term j := (1 - q - B) / q * shape n (n - j) B.
Definition gain j := delta * under_term j - (1 - delta) * over_term j.

Lemma risk_difference e e' : risk e - risk e' = sum_f_R0 (fun j => (e j - e' j) * gain j) n.
Proof.
  assert (forall e, risk e =
    sum_f_R0 (fun j => e j * gain j + (1 - delta) * choose n j * over_term j) n) as H.
  { intros x. unfold risk, curve, bernstein_over_a.
    rewrite (sum_backwards n (fun j => mirrored n x j * _)), !scal_sum, <- plus_sum.
    apply sum_eq. intros j Hj. unfold mirrored, gain, under_term, over_term.
    replace (n - (n - j))%nat with j by lia. field. lra. }
  rewrite !H, <- minus_sum. apply sum_eq. intros. ring.
Qed.

Lemma rank_risk r : (1 <= r <= n)%nat -> prior_risk q n A B delta r = risk (from_rank n r).
Proof. intros Hr. unfold prior_risk. now rewrite under_is_curve, over_is_curve. Qed.

Lemma rank_risk_step r : (1 <= r < n)%nat ->
  prior_risk q n A B delta r - prior_risk q n A B delta (S r) = choose n r * gain r.
Proof.
  intros Hr. rewrite !rank_risk, risk_difference, (sum_single _ r) by
    (lia || (intros j Hj; unfold from_rank; destruct (Nat.leb_spec r j), (Nat.leb_spec (S r) j);
      lia || ring)).
  unfold from_rank. destruct (Nat.leb_spec r r), (Nat.leb_spec (S r) r); lia || ring.
Qed.

(* The counts from i to j at which both terms are finite. *)
Definition is_finite_range i j := (i <= j <= n)%nat /\ (i = O -> 0 < A) /\ (j = n -> 0 < B).

(* From one count to the next, x shrinks against y. *)
Lemma crossing_step x x' y y' : 0 <= x -> 0 <= y' -> (1 - A) * x' = A * x -> (1 - B) * y = B * y' ->
  (0 <= x' - y' -> 0 <= x - y) /\ (x - y <= 0 -> x' - y' <= 0).
Proof.
  intros Hx Hy Ex Ey. assert (0 <= A /\ 0 <= B /\ A + B < 1) as H by lra. clear - Ex Ey Hx Hy H.
  assert (0 <= x' /\ 0 <= y) by nra. split; intros Hsign.
  - assert (B * y' <= B * x' /\ B * x' <= (1 - A) * x' /\ A * x <= (1 - B) * x)
      by (repeat split; nra). nra.
  - assert (A * x <= A * y /\ A * y <= (1 - B) * y /\ B * y' <= (1 - A) * y')
      by (repeat split; nra). nra.
Qed.

Lemma gain_step j : is_finite_range j (S j) ->
  (0 <= gain (S j) -> 0 <= gain j) /\ (gain j <= 0 -> gain (S j) <= 0).
Proof.
  intros (Hj & Hfirst & Hlast). assert ((n - S j)%nat = O -> 0 < B) by (intros; apply Hlast; lia).
  assert (0 <= shape n j A /\ 0 <= shape n (n - S j) B) as []
    by (split; apply shape_nonneg; easy || lra).
  apply crossing_step; unfold under_term, over_term; [positive..| |].
  - transitivity (delta * (q - A) / (1 - q) * ((1 - A) * shape n (S j) A)); [field; lra|].
    rewrite shape_next by (easy || lia). field. lra.
  - replace (n - j)%nat with (S (n - S j)) by lia.
    transitivity ((1 - delta) * (1 - q - B) / q * ((1 - B) * shape n (S (n - S j)) B));
      [field; lra|].
    rewrite shape_next by (easy || lia). field. lra.
Qed.

Lemma gain_crosses_once i j : is_finite_range i j ->
  (0 <= gain j -> 0 <= gain i) /\ (gain i <= 0 -> gain j <= 0).
Proof.
  intros ([Hij Hj] & Hfirst & Hlast). induction Hij as [|j Hij IH]; [easy|].
  destruct IH as [IHback IHon]; [lia..|]. destruct (gain_step j) as [Hback Hon]; [|now auto].
  repeat split; [lia|easy| |easy]. intros ->. apply Hfirst. lia.
Qed.

Lemma rank_is_best e J : are_chances n e ->
  (forall j, (j < J)%nat -> e j = 0 \/ 0 <= gain j) ->
  (forall j, (J <= j <= n)%nat -> e j = choose n j \/ gain j <= 0) ->
  risk (from_rank n J) <= risk e.
Proof.
  intros He Hbefore Hafter. enough (0 <= risk e - risk (from_rank n J)) by lra.
  rewrite risk_difference, <- (sum_eq_R0 (fun _ => 0) n) by easy. apply sum_Rle. intros j Hj.
  specialize (He j). unfold from_rank. destruct (Nat.leb_spec J j).
  - destruct (Hafter j) as [->|]; [easy|lra|nra].
  - destruct (Hbefore j) as [->|]; [easy|lra|nra].
Qed.
End Prior.

Theorem prior_bound_holds : prior_bound.
Proof.
  intros q n A B delta J Hq (HA & HB & Hdelta & HJ & Hbefore & Hafter) pi U Hpi HU.
  destruct (counting_regret q n pi Hq Hpi) as (e & He & Hunder & Hover).
  destruct (bounded_curve q n e U Hq) as [Hfirst Hu]; [apply He| |].
  { intros a Ha. apply (Rle_trans _ _ _ (Hunder a Ha)), HU. lra. }
  destruct (bounded_curve (1 - q) n (mirrored n e) U) as [Hlast Ho]; [lra| | |].
  { unfold mirrored. generalize (He (n - 0)%nat). lra. }
  { intros a Ha. apply (Rle_trans _ _ _ (Hover a Ha)), HU. lra. }
  apply Rle_trans with (risk q A B delta n e);
    [|specialize (Hu A HA); specialize (Ho B HB); unfold risk; nra].
  rewrite rank_risk by easy. apply rank_is_best; [easy..| |]; intros j Hj.
  - destruct (Nat.eq_dec j 0) as [->|Hj0]; [now left|right].
    apply (gain_crosses_once q A B delta n Hq HA HB Hdelta j (J - 1)); [repeat split; lia|].
    generalize (rank_risk_step q A B delta n Hq HA HB Hdelta (J - 1) ltac:(lia))
      (choose_pos n (J - 1) ltac:(lia)).
    replace (S (J - 1)) with J by lia. specialize (Hbefore ltac:(lia)). nra.
  - destruct (Nat.eq_dec j n) as [->|Hjn]; [left|right].
    + unfold mirrored in Hlast. rewrite Nat.sub_0_r in Hlast. lra.
    + apply (gain_crosses_once q A B delta n Hq HA HB Hdelta J j); [repeat split; lia|].
      generalize (rank_risk_step q A B delta n Hq HA HB Hdelta J ltac:(lia))
        (choose_pos n J ltac:(lia)).
      rewrite <- Nat.add_1_r. specialize (Hafter ltac:(lia)). nra.
Qed.

Lemma two_ranks_risk q n A B delta k gamma :
  delta * under Relative q n (two_ranks k gamma) A +
  (1 - delta) * over Relative q n (two_ranks k gamma) B =
  (1 - gamma) * prior_risk q n A B delta (k - 1) + gamma * prior_risk q n A B delta k.
Proof. unfold prior_risk. rewrite under_two_ranks, over_two_ranks. ring. Qed.

Theorem proposition_5_holds : proposition_5.
Proof.
  intros q n k B high Hq Hk HB Hhigh.
  replace high with (1 - (1 - high)) by ring. set (A := 1 - high).
  assert (0 < A < q) as HA by (unfold A; lra).
  assert (exists delta, 0 < delta < 1 /\ gain q A B delta n (k - 1) = 0)
    as (delta & Hdelta & Hlevel).
  { unfold gain. set (u := under_term _ _ _ _). set (o := over_term _ _ _ _).
    assert (0 < u /\ 0 < o) by (split; (apply Rmult_lt_0_compat; [positive|apply shape_pos; lra])).
    exists (o / (u + o)). assert (o / (u + o) * (u + o) = o) by (field; lra). nra. }
  exists delta. split; [easy|]. intros prior_mean gamma pi Hgamma Hpi. unfold prior_mean.
  rewrite relative_under, relative_over, two_ranks_risk by (auto using two_ranks_weights; lra).
  replace (prior_risk q n A B delta (k - 1)) with (prior_risk q n A B delta k).
  2: { generalize
         (rank_risk_step q A B delta n Hq ltac:(lra) ltac:(lra) ltac:(lra) (k - 1) ltac:(lia)).
       rewrite Hlevel. replace (S (k - 1)) with k by lia. lra. }
  destruct (counting_regret q n pi Hq Hpi) as (e & He & Hunder & Hover).
  specialize (Hunder A HA). specialize (Hover B HB).
  apply Rle_trans with (risk q A B delta n e); [|unfold risk; nra].
  replace (_ + _) with (prior_risk q n A B delta k) by ring.
  rewrite rank_risk by (lra || lia). apply rank_is_best; [easy || lra..| |]; intros j Hj; right.
  - apply (gain_crosses_once q A B delta n) with (j := (k - 1)%nat); try lra.
    repeat split; lia || easy.
  - apply (gain_crosses_once q A B delta n) with (i := (k - 1)%nat); try lra.
    repeat split; lia || easy.
Qed.
